package dev.tierlab.runs.estimate;

import static dev.tierlab.workloads.sample.Tally.DIRECT_READS;
import static dev.tierlab.workloads.sample.Tally.DIRECT_WRITES;
import static dev.tierlab.workloads.sample.Tally.FLUSHED;
import static dev.tierlab.workloads.sample.Tally.READS;
import static dev.tierlab.workloads.sample.Tally.REBIRTHS;
import static dev.tierlab.workloads.sample.Tally.REFETCHES;
import static dev.tierlab.workloads.sample.Tally.SYNCED;
import static dev.tierlab.workloads.sample.Tally.WRITES;

import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.workloads.sample.Tally;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * How a count is scaled back from a sample. It is divided by the rate, which is sound for what hot pages do not add to.
 * Where they do, the count follows something that is known of the full trace, and is corrected by how much of that the
 * sample has too little or too much.
 *
 * @param follows each is a sum of tallies that the count may follow
 */
record Scaling(Bond bond, List<List<Tally>> follows) {
    /** How firmly a count is tied to what it follows. */
    enum Bond {
        /** Each of those adds one, if the sampled ones do. */
        FIRM,
        /** Each adds one or none, as the policy likes, so the sampled ones need not speak for the hot ones. */
        EITHER,
        /** An unknown part of the count follows them. */
        LOOSE
    }

    static final List<Tally> ACCESSES = List.of(READS, WRITES);
    static final List<Tally> MADE_DURABLE = List.of(SYNCED, FLUSHED);

    private static final Scaling BY_THE_RATE = new Scaling(Bond.LOOSE, List.of());

    /** The counts that every access may add to, each with the one that shows it in a trace of files. */
    private static final Map<Metric, Metric> SHOWN_BY = Map.of(
            Metric.MISSES, Metric.MISSES,
            Metric.STORAGE_READS, Metric.STORAGE_READS,
            Metric.STORAGE_WRITES_EVICTION, Metric.STORAGE_WRITES_EVICTION,
            Metric.STORAGE_WRITES_BACKGROUND, Metric.STORAGE_WRITES_BACKGROUND,
            Metric.STORAGE_WRITES_DIRECT, Metric.STORAGE_WRITES_DIRECT,
            Metric.SWAP_READS, Metric.STORAGE_READS,
            Metric.SWAP_WRITES, Metric.STORAGE_WRITES);

    /** Every count that is scaled. {@link Estimator} works some measures out from these, and all others are missing. */
    static Map<Metric, Scaling> usual(boolean hasNvm) {
        Bond ofSyncs = hasNvm ? Bond.EITHER : Bond.FIRM;
        Map<Metric, Scaling> all = new EnumMap<>(Metric.class);
        all.put(Metric.MISSES, by(Bond.FIRM, REBIRTHS, DIRECT_READS, DIRECT_WRITES));
        all.put(Metric.STORAGE_READS, by(Bond.FIRM, REFETCHES, DIRECT_READS));
        all.put(Metric.STORAGE_WRITES_EVICTION, BY_THE_RATE);
        all.put(Metric.STORAGE_WRITES_SYNC, by(ofSyncs, SYNCED));
        all.put(Metric.STORAGE_WRITES_FLUSH, by(ofSyncs, FLUSHED));
        all.put(Metric.STORAGE_WRITES_PADDING, by(Bond.LOOSE, SYNCED, FLUSHED));
        all.put(Metric.STORAGE_WRITES_BACKGROUND, by(Bond.LOOSE, SYNCED, FLUSHED));
        all.put(Metric.STORAGE_WRITES_DIRECT, by(Bond.FIRM, DIRECT_WRITES));
        all.put(Metric.SWAP_READS, BY_THE_RATE);
        all.put(Metric.SWAP_WRITES, BY_THE_RATE);
        all.put(Metric.DIRTY_AT_END, BY_THE_RATE);
        all.put(Metric.NVM_BYTES_WRITTEN, new Scaling(Bond.LOOSE, List.of(List.of(WRITES), MADE_DURABLE)));
        return all;
    }

    /** The same, for a policy that may go to the drive for hot pages too. */
    static Map<Metric, Scaling> of(Habits habits, boolean hasNvm) {
        Map<Metric, Scaling> all = usual(hasNvm);
        long reads = habits.hotTrace().reads();
        long writes = habits.hotTrace().writes();
        SHOWN_BY.forEach((metric, witness) -> {
            long count = habits.onHotPages().getOrDefault(witness, 0.0).longValue();
            if (count == reads + writes) {
                all.put(metric, by(Bond.EITHER, READS, WRITES));
            } else if (count == reads || count == writes) {
                all.put(metric, by(Bond.EITHER, count == reads ? READS : WRITES));
            } else if (count > (reads + writes) / 20) {
                all.put(metric, new Scaling(Bond.LOOSE, List.of(List.of(READS), List.of(WRITES), ACCESSES)));
            }
        });
        return all;
    }

    private static Scaling by(Bond bond, Tally... sum) {
        return new Scaling(bond, List.of(List.of(sum)));
    }
}
