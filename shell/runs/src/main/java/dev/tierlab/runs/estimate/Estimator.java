package dev.tierlab.runs.estimate;

import static java.lang.Double.NaN;

import dev.tierlab.api.device.Device;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.drive.Cost;
import dev.tierlab.engine.drive.Drive;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.Measurements.Range;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.workloads.sample.Sample;
import dev.tierlab.workloads.sample.Tally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Estimates a cell's measures from the replay of its whole sample. The range of each adds up Student's interval from
 * the spread of the groups; how far the groups' mean is from the estimate, since what differs between two scales may
 * differ again at the full one; the choice among the corrections that {@link Scaling} leaves open; and what is too rare
 * to see.
 */
public final class Estimator {
    /** The measures that come with a range. */
    public static final List<Metric> RANGED = List.of(
            Metric.MISSES,
            Metric.HIT_RATIO,
            Metric.MISS_RATIO,
            Metric.STORAGE_READS,
            Metric.STORAGE_WRITES,
            Metric.SWAP_READS,
            Metric.SWAP_WRITES,
            Metric.NVM_BYTES_WRITTEN,
            Metric.IO_TIME_US);

    /** Those that are counted in the full trace, or follow from the scaled counts. */
    private static final Set<Metric> WORKED_OUT = EnumSet.of(
            Metric.ACCESSES,
            Metric.SYNCS,
            Metric.HITS,
            Metric.HIT_RATIO,
            Metric.MISS_RATIO,
            Metric.STORAGE_WRITES,
            Metric.STORAGE_ACCESSES,
            Metric.DRIVE_PAGES_READ,
            Metric.DRIVE_PAGES_WRITTEN,
            Metric.FLASH_PAGE_WRITES,
            Metric.STORAGE_READ_TIME_US,
            Metric.STORAGE_WRITE_TIME_US,
            Metric.SWAP_READ_TIME_US,
            Metric.SWAP_WRITE_TIME_US,
            Metric.IO_TIME_US);

    /** For 95%, and one degree of freedom less than there are groups. */
    private static final double STUDENT = 2.365;

    private static final List<Metric> CAUSES_OF_WRITES = List.of(
            Metric.STORAGE_WRITES_EVICTION,
            Metric.STORAGE_WRITES_SYNC,
            Metric.STORAGE_WRITES_FLUSH,
            Metric.STORAGE_WRITES_PADDING,
            Metric.STORAGE_WRITES_BACKGROUND,
            Metric.STORAGE_WRITES_DIRECT);

    /** What the replay of a part of the sample measured. */
    public record Run(Sample.Part part, Measurements measured) {}

    /** What a count gains for each of these that the sample does not see. */
    private record Correction(List<Tally> tallies, double slope) {
        static final Correction NONE = new Correction(List.of(), 0);
    }

    private final Sample sample;
    private final Machine machine;
    private final Run whole;
    private final List<Run> groups;

    /** For each count that is scaled, those that could be right. The first is the one that the groups bear out best. */
    private final Map<Metric, List<Correction>> corrections = new EnumMap<>(Metric.class);

    /** The machine is the full one. */
    public Estimator(Sample sample, Habits habits, Machine machine, Run whole, List<Run> groups) {
        this.sample = sample;
        this.machine = machine;
        this.whole = whole;
        this.groups = groups;
        Scaling.of(habits, machine.nvmPages() > 0)
                .forEach((metric, scaling) -> corrections.put(
                        metric,
                        candidates(metric, scaling)
                                .sorted(Comparator.comparingDouble(correction -> standardError(
                                        groups.stream().mapToDouble(run -> scaled(metric, run, correction)))))
                                .toList()));
    }

    /** Whether an estimate has this measure at all. */
    public static boolean gives(Metric metric) {
        return WORKED_OUT.contains(metric) || Scaling.usual(true).containsKey(metric);
    }

    /** The share of the pages made durable that the sample does not account for, if they are enough to matter. */
    public static double unseenShareOfSyncs(Sample sample) {
        double unseen = Math.abs(sample.unseenBy(sample.whole(), Scaling.MADE_DURABLE));
        return unseen > sample.whole().footprint() / 10 ? unseen / sample.count(Scaling.MADE_DURABLE) : 0;
    }

    public Measurements estimate() {
        Map<Metric, Double> best = measures((metric, open) -> scaled(metric, whole, open.get(0)));
        Map<Metric, Double> least =
                measures((metric, open) -> Collections.min(values(metric, open)) - resolution(metric));
        Map<Metric, Double> most =
                measures((metric, open) -> Collections.max(values(metric, open)) + resolution(metric));
        List<Map<Metric, Double>> byGroup = groups.stream()
                .map(run -> measures((metric, open) -> scaled(metric, run, open.get(0))))
                .toList();
        Map<Metric, Double> totals = measures((metric, open) -> Math.rint(possible(metric, get(best, metric))));
        Map<Metric, Range> ranges = new EnumMap<>(Metric.class);
        for (Metric metric : RANGED) {
            double[] values =
                    byGroup.stream().mapToDouble(group -> get(group, metric)).toArray();
            double spread = STUDENT
                    * standardError(DoubleStream.of(values))
                    * Math.sqrt(1 - whole.part().rate());
            double error = spread + Math.abs(DoubleStream.of(values).sum() / values.length - get(best, metric));
            double low = Math.min(get(least, metric), get(most, metric)) - error;
            double high = Math.max(get(least, metric), get(most, metric)) + error;
            double value = get(totals, metric);
            low = Math.min(value, possible(metric, metric.isWhole() ? Math.floor(low) : low));
            high = Math.max(value, possible(metric, metric.isWhole() ? Math.ceil(high) : high));
            ranges.put(metric, new Range(low, high));
        }
        Stream.of(Metric.values()).forEach(metric -> totals.putIfAbsent(metric, NaN));
        int dirtyAnonymous =
                (int) Math.rint(whole.measured().dirtyAnonymous() / whole.part().rate());
        return new Measurements(totals, Map.of(), parts(), List.of(), List.of(), dirtyAnonymous, ranges);
    }

    private Stream<Correction> candidates(Metric metric, Scaling scaling) {
        double count = whole.measured().get(metric);
        List<Correction> found = new ArrayList<>();
        if (scaling.bond() == Scaling.Bond.LOOSE) {
            found.add(Correction.NONE);
        }
        for (List<Tally> tallies : scaling.follows()) {
            long seen = whole.part().count(tallies);
            if (scaling.bond() == Scaling.Bond.LOOSE) {
                found.add(new Correction(tallies, seen == 0 ? 0 : count / seen));
                continue;
            }
            found.add(new Correction(tallies, seen == 0 ? 1 : Math.min(1, count / seen)));
            boolean allAlike = seen > 0 && (count == 0 || count == seen);
            if (scaling.bond() == Scaling.Bond.EITHER && !allAlike) {
                found.addAll(List.of(Correction.NONE, new Correction(tallies, 1)));
            }
        }
        return found.stream();
    }

    /** The rule of three: a sample has none of so many pages one time in twenty, and then no spread shows them. */
    private double resolution(Metric metric) {
        boolean mayHappen = whole.measured().get(metric) > 0
                || (metric == Metric.STORAGE_WRITES_EVICTION && sample.count(List.of(Tally.WRITES)) > 0);
        return mayHappen ? 3 / whole.part().rate() : 0;
    }

    private List<Double> values(Metric metric, List<Correction> open) {
        return open.stream().map(each -> scaled(metric, whole, each)).toList();
    }

    private double scaled(Metric metric, Run run, Correction correction) {
        return run.measured().get(metric) / run.part().rate()
                + correction.slope() * sample.unseenBy(run.part(), correction.tallies());
    }

    /** A sample with a few pages too many can give more misses than there are accesses. */
    private double possible(Metric metric, double value) {
        boolean pads = whole.measured().get(Metric.STORAGE_WRITES_PADDING) > 0;
        double accesses = (double) sample.count(Scaling.ACCESSES);
        double most = switch (metric) {
            case HIT_RATIO, MISS_RATIO -> 1;
            case MISSES -> accesses;
            case STORAGE_READS, SWAP_READS -> pads ? Double.POSITIVE_INFINITY : accesses;
            default -> Double.POSITIVE_INFINITY;
        };
        return Math.max(0, Math.min(most, value));
    }

    /** The scaled counts, the exact ones, and all that follows from them. */
    private Map<Metric, Double> measures(ToDoubleBiFunction<Metric, List<Correction>> counting) {
        Map<Metric, Double> all = new EnumMap<>(Metric.class);
        corrections.forEach((metric, open) -> all.put(metric, counting.applyAsDouble(metric, open)));
        double accesses = (double) sample.count(Scaling.ACCESSES);
        double misses = get(all, Metric.MISSES);
        double reads = get(all, Metric.STORAGE_READS);
        double writes =
                CAUSES_OF_WRITES.stream().mapToDouble(cause -> get(all, cause)).sum();
        double swapReads = get(all, Metric.SWAP_READS);
        double swapWrites = get(all, Metric.SWAP_WRITES);
        all.put(Metric.ACCESSES, accesses);
        all.put(Metric.SYNCS, (double) sample.syncs());
        all.put(Metric.HITS, accesses - misses);
        all.put(Metric.HIT_RATIO, (accesses - misses) / accesses);
        all.put(Metric.MISS_RATIO, misses / accesses);
        all.put(Metric.STORAGE_WRITES, writes);
        all.put(Metric.STORAGE_ACCESSES, reads + writes);
        all.put(Metric.DRIVE_PAGES_READ, reads + swapReads);
        all.put(Metric.DRIVE_PAGES_WRITTEN, writes + swapWrites);
        all.put(
                Metric.FLASH_PAGE_WRITES,
                (machine.storage().wears() ? writes : 0) + (machine.swap().wears() ? swapWrites : 0));
        Map<Metric, Double> times = new EnumMap<>(Map.of(
                Metric.STORAGE_READ_TIME_US, timeUs(machine.storage(), false, reads),
                Metric.STORAGE_WRITE_TIME_US, timeUs(machine.storage(), true, writes),
                Metric.SWAP_READ_TIME_US, timeUs(machine.swap(), false, swapReads),
                Metric.SWAP_WRITE_TIME_US, timeUs(machine.swap(), true, swapWrites)));
        all.putAll(times);
        all.put(
                Metric.IO_TIME_US,
                times.values().stream().mapToDouble(time -> time).sum());
        return all;
    }

    private double timeUs(Device drive, boolean write, double pages) {
        return Cost.of(
                pages,
                Drive.pageUs(drive, write, whole.part().trace().geometry().pageSize()));
    }

    /** They say only what the full machine is made of. */
    private List<Measurements.Part> parts() {
        return machine.memories().stream()
                .map(tier -> new Measurements.Part(
                        tier.role(),
                        tier.device().name(),
                        tier.pages(),
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN))
                .toList();
    }

    /** Of their mean. */
    private static double standardError(DoubleStream stream) {
        double[] values = stream.toArray();
        double mean = DoubleStream.of(values).sum() / values.length;
        double squares = DoubleStream.of(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / (values.length - 1) / values.length);
    }

    private static double get(Map<Metric, Double> measures, Metric metric) {
        return measures.getOrDefault(metric, NaN);
    }
}
