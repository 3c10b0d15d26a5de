package dev.tierlab.engine.metrics;

import static java.lang.Double.NaN;

import dev.tierlab.api.device.Figure;
import dev.tierlab.engine.drive.Drive;
import dev.tierlab.engine.drive.Drives;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.memory.MemoryMeter;
import dev.tierlab.engine.memory.MemoryTier;
import dev.tierlab.engine.metrics.Measurements.Interval;
import dev.tierlab.engine.metrics.Measurements.Part;
import dev.tierlab.engine.metrics.Timings.Request;
import dev.tierlab.engine.pages.DirtyPages;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.EventLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts a replay's accesses and syncs, and turns those and the counts of its tiers and drives into metrics. */
public final class ReplayStats implements Milestones {
    private static final double MICROSECONDS_PER_YEAR = 365.25 * 24 * 3600 * 1e6;
    private static final double BYTES_PER_GIB = 1 << 30;

    private final ReplayState replay;
    private final DirtyPages dirty;
    private final MemoryTier[] tiers;
    private final int pageSize;
    private final Drive storage;
    private final Drive swap;
    private final Fronts fronts;
    private final EventLog log;
    private final long firstCounted;
    private final OsCounts os;
    private final @Nullable Timings clock;

    private final List<Interval> intervals = new ArrayList<>();
    private final Map<Metric, Double> beforeInterval = new EnumMap<>(Metric.class);

    private SyncLatencies syncLatencies = new SyncLatencies();
    private double syncStartUs;
    private long reads;
    private long writes;
    private long readHits;
    private long writeHits;

    public ReplayStats(
            ReplayState replay,
            DirtyPages dirty,
            List<MemoryTier> tiers,
            Drives drives,
            Fronts fronts,
            OsCounts os,
            @Nullable Timings clock,
            long firstCounted) {
        this.clock = clock;
        this.fronts = fronts;
        this.replay = replay;
        this.dirty = dirty;
        this.tiers = tiers.toArray(MemoryTier[]::new);
        this.os = os;
        this.firstCounted = firstCounted;

        storage = drives.storage();
        swap = drives.swap();
        log = replay.trace().events();
        pageSize = replay.trace().geometry().pageSize();
    }

    /** The hit is 1 or 0. */
    public void recordAccess(boolean write, int hit) {
        if (write) {
            writes++;
            writeHits += hit;
        } else {
            reads++;
            readHits += hit;
        }
    }

    public void recordAccesses(boolean write, long hits, long misses) {
        if (write) {
            writes += hits + misses;
            writeHits += hits;
        } else {
            reads += hits + misses;
            readHits += hits;
        }
    }

    @Override
    public void syncStarted() {
        syncStartUs = totalTimeUs();
    }

    @Override
    public void syncEnded() {
        syncLatencies.add(totalTimeUs() - syncStartUs);
    }

    private double totalTimeUs() {
        return memoryTimeUs() + ioTimeUs();
    }

    @Override
    public void reset() {
        reads = 0;
        writes = 0;
        readHits = 0;
        writeHits = 0;
        syncLatencies = new SyncLatencies();
        Arrays.stream(tiers).forEach(MemoryTier::resetCounts);
        storage.resetCounts();
        swap.resetCounts();
        fronts.all().forEach(Front::resetCounts);
        dirty.resetCounts();
        replay.counters().reset();
        os.reset();
        if (clock != null) {
            clock.resetCounts();
        }
    }

    @Override
    public void closeInterval(long start) {
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        for (Metric metric : Metric.values()) {
            if (metric.isPerInterval()) {
                double now = value(metric);
                values.put(metric, metric.addsUp() ? now - beforeInterval.getOrDefault(metric, 0.0) : now);
                beforeInterval.put(metric, now);
            }
        }
        values.put(Metric.HIT_RATIO, values.getOrDefault(Metric.HITS, NaN) / values.getOrDefault(Metric.ACCESSES, NaN));
        intervals.add(
                new Interval(log.hasTimes() ? (log.timeAt(start) - log.timeAt(firstCounted)) / 1e6 : NaN, values));
    }

    public Measurements measurements() {
        Map<Metric, Double> totals = new EnumMap<>(Metric.class);
        for (Metric metric : Metric.values()) {
            totals.put(metric, value(metric));
        }
        Map<String, Long> counters = replay.counters().values();
        counters.remove(Metric.SWITCH_MERGES.column());
        counters.remove(Metric.FULL_MERGES.column());
        return new Measurements(totals, counters, parts(), List.copyOf(intervals), latencies(), dirtyAnonymous());
    }

    private int dirtyAnonymous() {
        return dirty.dirtyAnonymousCount()
                + fronts.all()
                        .mapToInt(front -> front.dirtyHereAlone(replay.trace().pages()::isAnonymous))
                        .sum();
    }

    private double value(Metric metric) {
        return switch (metric) {
            case ACCESSES -> reads + writes;
            case HITS -> readHits + writeHits;
            case MISSES -> value(Metric.ACCESSES) - value(Metric.HITS);
            case HIT_RATIO -> value(Metric.HITS) / value(Metric.ACCESSES);
            case MISS_RATIO -> value(Metric.MISSES) / value(Metric.ACCESSES);
            case READ_HIT_RATIO -> (double) readHits / reads;
            case WRITE_HIT_RATIO -> (double) writeHits / writes;
            case STORAGE_ACCESSES -> storage.reads() + storage.writes();
            case STORAGE_READS -> storage.reads();
            case STORAGE_WRITES -> storage.writes();
            case STORAGE_WRITES_EVICTION -> storage.writes(WriteCause.EVICTION);
            case STORAGE_WRITES_SYNC -> storage.writes(WriteCause.SYNC);
            case STORAGE_WRITES_FLUSH -> storage.writes(WriteCause.PERIODIC_FLUSH);
            case STORAGE_WRITES_PADDING -> storage.writes(WriteCause.PADDING);
            case STORAGE_WRITES_DIRECT -> storage.writes(WriteCause.DIRECT);
            case SWAP_READS -> swap.reads();
            case SWAP_WRITES -> swap.writes();
            case NVM_BYTES_WRITTEN ->
                nvmTiers().mapToLong(tier -> tier.writes().bytes()).sum();
            case NVM_REQUEST_WRITES ->
                nvmTiers().mapToLong(MemoryTier::servedWrites).sum();
            case SWITCH_MERGES, FULL_MERGES -> replay.counters().valueOf(metric.column());
            case ERASES -> storage.erases() + swap.erases();
            case FTL_PAGE_COPIES -> storage.copies() + swap.copies();
            case FLASH_PAGE_WRITES -> storage.wear() + swap.wear();
            case WRITE_AMPLIFICATION -> 1 + value(Metric.FTL_PAGE_COPIES) / (storage.writes() + swap.writes());
            case DIRTY_AT_END ->
                dirty.dirtyCount()
                        + fronts.all()
                                .mapToInt(front -> front.dirtyHereAlone(page -> true))
                                .sum();
            case IO_TIME_US -> ioTimeUs();
            case STORAGE_READ_TIME_US -> storage.readTimeUs();
            case STORAGE_WRITE_TIME_US -> storage.writeTimeUs();
            case SWAP_READ_TIME_US -> swap.readTimeUs();
            case SWAP_WRITE_TIME_US -> swap.writeTimeUs();
            case FTL_TIME_US -> storage.ftlTimeUs() + swap.ftlTimeUs();
            case MEMORY_TIME_US -> memoryTimeUs();
            case TOTAL_TIME_US -> totalTimeUs();
            case DYNAMIC_ENERGY_UJ ->
                meters().mapToDouble(MemoryMeter::energyUj).sum()
                        + storage.energyUj()
                        + swap.energyUj()
                        + sumOfFronts(Drive::energyUj);
            case STATIC_ENERGY_UJ ->
                parts().stream().mapToDouble(Part::staticEnergyUj).sum();
            case ENERGY_UJ ->
                value(Metric.DYNAMIC_ENERGY_UJ)
                        + Arrays.stream(tiers)
                                .map(this::part)
                                .mapToDouble(Part::staticEnergyUj)
                                .sum()
                        + zramIdleEnergyUj();
            case FSLRU_POWER_W ->
                meters().mapToDouble(MemoryMeter::summedPowerW).sum()
                        + storage.summedPowerW()
                        + swap.summedPowerW()
                        + sumOfFronts(Drive::summedPowerW);
            case SYNCS -> syncLatencies.count();
            case SYNC_LATENCY_MEAN_US -> syncLatencies.meanUs();
            case SYNC_LATENCY_P99_US -> syncLatencies.p99Us();
            case AT_RISK_MAX_BYTES -> (double) dirty.atRiskPeak() * pageSize;
            case NVM_FRAME_WRITES_MAX ->
                nvmTiers().mapToLong(MemoryTier::mostFrameWrites).max().orElse(0);
            case NVM_LIFETIME_YEARS -> lifetimeYears();
            case DRIVE_PAGES_READ -> storage.reads() + swap.reads();
            case DRIVE_PAGES_READ_DEMAND ->
                value(Metric.DRIVE_PAGES_READ)
                        - os.get(Metric.DRIVE_PAGES_READ_AHEAD)
                        - os.get(Metric.DRIVE_PAGES_READ_METADATA);
            case DRIVE_PAGES_WRITTEN -> storage.writes() + swap.writes();
            case DRIVE_PAGES_WRITTEN_DATA ->
                value(Metric.DRIVE_PAGES_WRITTEN)
                        - storage.writes(WriteCause.METADATA)
                        - storage.writes(WriteCause.JOURNAL);
            case DRIVE_PAGES_WRITTEN_METADATA -> storage.writes(WriteCause.METADATA);
            case DRIVE_PAGES_WRITTEN_JOURNAL -> storage.writes(WriteCause.JOURNAL);
            case DRIVE_FLUSHES -> storage.flushes();
            case DRIVE_FLUSHES_BACKGROUND -> storage.flushes() - os.get(Metric.DRIVE_FLUSHES_SYNC);
            case STORAGE_WRITES_BACKGROUND -> storage.writes(WriteCause.BACKGROUND);
            case DRAM_ACCESS_SHARE,
                    CXL_ACCESS_SHARE,
                    CXL_PROMOTIONS,
                    CXL_DEMOTIONS,
                    BACKGROUND_MEMORY_TIME_US,
                    FOREGROUND_MEMORY_TIME_US ->
                new CxlMetrics(List.of(tiers), reads + writes, memoryTimeUs()).value(metric);
            case DRIVE_BUSY_US -> clock == null ? NaN : clock.driveBusyUs();
            case DRIVE_COMMANDS -> clock == null ? NaN : (double) clock.driveCommands();
            case DRIVE_PAGES_TRIMMED -> clock == null ? NaN : (double) (storage.trimmed() + swap.trimmed());
            case STALL_US -> clock == null ? NaN : clock.stallUs();
            case READ_STALL_P50_US -> percentileUs(Request.READ, 500);
            case READ_STALL_P99_US -> percentileUs(Request.READ, 990);
            case READ_STALL_P999_US -> percentileUs(Request.READ, 999);
            case WRITE_STALL_P50_US -> percentileUs(Request.WRITE, 500);
            case WRITE_STALL_P99_US -> percentileUs(Request.WRITE, 990);
            case WRITE_STALL_P999_US -> percentileUs(Request.WRITE, 999);
            case SYNC_STALL_P50_US -> percentileUs(Request.SYNC, 500);
            case SYNC_STALL_P99_US -> percentileUs(Request.SYNC, 990);
            case SYNC_STALL_P999_US -> percentileUs(Request.SYNC, 999);

            case STORAGE_WRITES_THRESHOLD -> storage.writes(WriteCause.THRESHOLD);
            case PREFETCHED_WASTED -> os.get(Metric.PREFETCHED) - os.get(Metric.PREFETCHED_USED);
            case DRIVE_PAGES_READ_AHEAD, DRIVE_PAGES_READ_METADATA, DRIVE_FLUSHES_SYNC, PREFETCHED, PREFETCHED_USED ->
                os.get(metric);
            case CACHE_HITS,
                    CACHE_HIT_RATIO,
                    CACHE_READS,
                    CACHE_WRITES,
                    CACHE_TIME_US,
                    CACHE_ERASES,
                    CACHE_FLASH_PAGE_WRITES,
                    CACHE_WRITE_AMPLIFICATION,
                    ZRAM_READS,
                    ZRAM_WRITES,
                    ZRAM_TIME_US -> fronts.value(metric);
        };
    }

    private double sumOfFronts(ToDoubleFunction<Drive> amount) {
        return fronts.all().map(Front::drive).mapToDouble(amount).sum();
    }

    private double percentileUs(Request request, int thousandths) {
        return clock == null ? NaN : clock.stallsOf(request).percentileUs(thousandths);
    }

    private List<Measurements.Latency> latencies() {
        List<Measurements.Latency> rows = new ArrayList<>();
        if (clock != null) {
            for (Request request : List.of(Request.READ, Request.WRITE, Request.SYNC)) {
                rows.addAll(clock.stallsOf(request).rows(request.name().toLowerCase(Locale.ROOT)));
            }
        }
        return List.copyOf(rows);
    }

    private double memoryTimeUs() {
        double timeUs = 0;
        for (MemoryTier tier : tiers) {
            timeUs += tier.reads().timeUs() + tier.writes().timeUs();
        }
        return timeUs;
    }

    private double ioTimeUs() {
        return storage.timeUs() + swap.timeUs() + fronts.timeUs();
    }

    /** The trace's own duration, or the machine's busy time if that is longer or the trace has no times. */
    private double elapsedUs() {
        return Math.max(log.durationUs(firstCounted), totalTimeUs());
    }

    private double lifetimeYears() {
        return nvmTiers()
                .filter(tier -> tier.mostFrameWrites() > 0)
                .mapToDouble(MemoryTier::passesUntilWornOut)
                .map(repeats -> repeats * elapsedUs() / MICROSECONDS_PER_YEAR)
                .min()
                .orElse(NaN);
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (MemoryTier tier : tiers) {
            parts.add(part(tier));
        }
        Front zram = fronts.zram();
        if (zram != null) {
            parts.add(part("zram", zram.drive(), zram.frames(), zramIdleEnergyUj()));
        }
        Front cache = fronts.cache();
        if (cache != null) {
            parts.add(part("cache", cache.drive(), cache.frames(), idleEnergyUj(cache.drive())));
        }
        parts.add(part("storage", storage, NaN, idleEnergyUj(storage)));
        if (replay.trace().pages().hasAnonymous()) {
            parts.add(part("swap", swap, NaN, idleEnergyUj(swap)));
        }
        return List.copyOf(parts);
    }

    private Part part(MemoryTier tier) {

        return new Part(
                tier.role(),
                tier.device().name(),
                tier.capacity(),
                tier.servedReads(),
                tier.servedWrites(),
                tier.reads().operations(),
                tier.writes().operations(),
                tier.reads().bytes(),
                tier.writes().bytes(),
                tier.reads().timeUs() + tier.writes().timeUs(),
                tier.reads().energyUj() + tier.writes().energyUj(),
                idleEnergyUj(tier, tier.capacity()),
                tier.isPersistent() ? tier.mostFrameWrites() : NaN);
    }

    private Part part(String role, Drive drive, double frames, double idleEnergyUj) {
        return new Part(
                role,
                drive.device().name(),
                frames,
                NaN,
                NaN,
                drive.reads(),
                drive.writes(),
                (double) drive.reads() * pageSize,
                (double) drive.writes() * pageSize,
                drive.timeUs(),
                drive.energyUj(),
                idleEnergyUj,
                NaN);
    }

    private double idleEnergyUj(MemoryTier tier, int frames) {
        return (double) frames
                * pageSize
                / BYTES_PER_GIB
                * tier.device().get(Figure.IDLE_MW_PER_GIB)
                * elapsedUs()
                / 1000;
    }

    /** Its frames are of the first DRAM tier. */
    private double zramIdleEnergyUj() {
        Front zram = fronts.zram();
        return zram == null
                ? 0
                : Arrays.stream(tiers)
                        .filter(MemoryTier::isLocalDram)
                        .limit(1)
                        .mapToDouble(tier -> idleEnergyUj(tier, zram.frames()))
                        .sum();
    }

    /** A drive's power while busy is its whole draw, so its idle power counts for the rest of the time alone. */
    private double idleEnergyUj(Drive drive) {
        return drive.device().get(Figure.IDLE_MW) * (elapsedUs() - drive.timeUs()) / 1000;
    }

    private Stream<MemoryTier> nvmTiers() {
        return Arrays.stream(tiers).filter(MemoryTier::isPersistent);
    }

    private Stream<MemoryMeter> meters() {
        return Arrays.stream(tiers).flatMap(tier -> Stream.of(tier.reads(), tier.writes()));
    }
}
