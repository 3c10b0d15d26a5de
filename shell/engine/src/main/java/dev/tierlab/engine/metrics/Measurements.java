package dev.tierlab.engine.metrics;

import dev.tierlab.engine.bound.Prices;
import dev.tierlab.engine.drive.Cost;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What one replay measured, as plain data. NaN is a missing value. Counts are exact, being far below 2^53.
 *
 * @param counters the policy's and the devices' own
 * @param latencies empty with no clock
 * @param dirtyAnonymous how many of the pages that are dirty at the end live on swap
 * @param ranges empty unless these are estimates from a sample
 */
public record Measurements(
        Map<Metric, Double> totals,
        Map<String, Long> counters,
        List<Part> parts,
        List<Interval> intervals,
        List<Latency> latencies,
        int dirtyAnonymous,
        Map<Metric, Range> ranges)
        implements Serializable {
    /** A counter of the pages that left only because the policy does not say that it removes single pages. */
    public static final String EVICTED_WITH_THEIR_FILE = "evicted_with_their_file";

    public Measurements {
        totals = new MetricValues(totals);
        // A sweep that was stopped under an older release has saved none.
        latencies = Objects.requireNonNullElse(latencies, List.of());
        ranges = Objects.requireNonNullElse(ranges, Map.of());
    }

    public Measurements(
            Map<Metric, Double> totals,
            Map<String, Long> counters,
            List<Part> parts,
            List<Interval> intervals,
            List<Latency> latencies,
            int dirtyAnonymous) {
        this(totals, counters, parts, intervals, latencies, dirtyAnonymous, Map.of());
    }

    public Measurements(
            Map<Metric, Double> totals, Map<String, Long> counters, List<Part> parts, List<Interval> intervals) {
        this(totals, counters, parts, intervals, List.of(), 0);
    }

    public boolean hasClock() {
        return !totals.getOrDefault(Metric.DRIVE_COMMANDS, Double.NaN).isNaN();
    }

    public boolean hasCxl() {
        return !totals.getOrDefault(Metric.CXL_PROMOTIONS, Double.NaN).isNaN();
    }

    /** The I/O time and a write for each page that is left dirty, so that putting writes off gains nothing. */
    public double costUs(Prices prices) {
        return get(Metric.IO_TIME_US)
                + Cost.of(get(Metric.DIRTY_AT_END) - dirtyAnonymous, prices.storageWriteUs())
                + Cost.of(dirtyAnonymous, prices.swapWriteUs());
    }

    public double get(Metric metric) {
        return Objects.requireNonNull(totals.get(metric));
    }

    /** Where the exact value of an estimate is likely to lie. */
    public record Range(double low, double high) implements Serializable {}

    /**
     * The share of one memory tier or drive.
     *
     * @param role dram, cxl, nvm, zram, cache, storage or swap
     * @param servedReads read accesses served there
     * @param reads all reads of the device: accesses, and the source side of copies and stores
     */
    public record Part(
            String role,
            String device,
            double capacityPages,
            double servedReads,
            double servedWrites,
            double reads,
            double writes,
            double bytesRead,
            double bytesWritten,
            double timeUs,
            double dynamicEnergyUj,
            double staticEnergyUj,
            double frameWritesMax)
            implements Serializable {}

    /**
     * One stretch of the trace.
     *
     * @param startSeconds from the first counted request
     */
    public record Interval(double startSeconds, Map<Metric, Double> values) implements Serializable {
        public Interval {
            values = new MetricValues(values);
        }
    }

    /**
     * A bar of the histogram of how long requests took. Those of one operation come in order.
     *
     * @param op read, write or sync
     * @param upToUs the longest time among these requests
     */
    public record Latency(String op, double upToUs, long requests) implements Serializable {}
}
