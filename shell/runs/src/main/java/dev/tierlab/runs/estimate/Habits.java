package dev.tierlab.runs.estimate;

import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.ReplaySettings;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.generate.GeneratedSource;
import dev.tierlab.workloads.generate.Popularity;
import java.util.Map;

/**
 * What sampling must know of a policy. Policies do not declare it, so it is found by two short replays.
 *
 * @param seesNeighbours whether it asks which pages lie side by side
 * @param hotTrace of the accesses to a few pages that all fit in the cache
 * @param onHotPages what it counts there. Most policies count nothing but the first misses; a write-through one does.
 */
public record Habits(boolean seesNeighbours, PagedTrace.Totals hotTrace, Map<Metric, Double> onHotPages) {
    /** For each tier of the machine that a policy is tried on, unless it needs more. */
    public static final int FRAMES = 128;

    /** It lasts half an hour, so that what a policy does by the age of pages is done too. */
    private static final GeneratedSource MIXED = new GeneratedSource(
            new Popularity.Uniform(8 * FRAMES), 2048, 0.5, 16, 1_000_000, GeneratedSource.DEFAULT_SEED);

    private static final GeneratedSource HOT =
            new GeneratedSource(new Popularity.Loop(8), 512, 0.4, 0, 1000, GeneratedSource.DEFAULT_SEED);

    public static Habits of(
            PolicyType policy, Map<String, String> settings, Machine machine, Geometry geometry, TraceLoader loader) {
        Replay mixed = new Replay(loader.load(MIXED, geometry), machine, ReplaySettings.PLAIN);
        PagedTrace hot = loader.load(HOT, geometry);
        Map<Metric, Double> counts = Map.of();
        try {
            mixed.run(policy, settings);
            counts = new Replay(hot, machine, ReplaySettings.PLAIN)
                    .run(policy, settings)
                    .totals();
        } catch (ReplayFailure | OutOfMemoryError ignored) {
            // It fails its own cells in their turn, and not the whole sweep now.
        }
        return new Habits(mixed.sawNeighbours(), hot.totals(), counts);
    }
}
