package dev.tierlab.runs.cells;

import dev.tierlab.api.BadInputException;
import dev.tierlab.base.Amount;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.ReplaySettings;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.runs.estimate.Estimator;
import dev.tierlab.runs.estimate.Habits;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.sample.Sample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The replays that stand for a sampled cell: the whole sample and each of its groups, in caches scaled to match.
 *
 * @param full the machine that they stand for
 */
public record Miniatures(Sample sample, Habits habits, Machine full, List<PreparedCell> groups) {
    /** Of pages, or of blocks, in a group. With fewer, the groups' spread says little. */
    private static final int FEWEST_UNITS = 32;

    /** In each tier of a group's cache. */
    private static final int FEWEST_FRAMES = 16;

    private static final int FEWEST_CACHED_BLOCKS = 2;

    /** The cell that replays the whole sample, and the groups after it. */
    static PreparedCell prepare(Cell cell, Sampling sampling, TraceLoader loader) {
        Systems systems = new Systems(loader.catalogue());
        PolicyType policy = loader.catalogue().policy(cell.policy());
        Machine sketch = systems.sketch(cell.hierarchy());
        Sampling.check(cell, sketch, policy.info());
        Geometry geometry = cell.conditions().geometry();
        int frames = Math.max(
                Habits.FRAMES,
                Math.max(policy.info().minDramPages(), policy.info().minNvmPages()));
        Habits habits = Habits.of(policy, cell.policy().settings(), resized(sketch, pages -> frames), geometry, loader);
        boolean wholeBlocks = habits.seesNeighbours();
        Sample sample = sampling.of(cell, wholeBlocks).take(geometry, loader);
        try {
            checkUnits(sample, sampling, wholeBlocks, policy);
            Machine full = machineFor(cell, sample.whole(), systems);
            full.checkFits(policy.info());
            checkFrames(full, sampling, wholeBlocks ? FEWEST_CACHED_BLOCKS * geometry.pagesPerBlock() : 0);
            checkHotPages(sample, full, wholeBlocks);
            List<PreparedCell> groups = new ArrayList<>();
            for (Sample.Part group : sample.groups()) {
                groups.add(scaled(cell, policy, group, (groups.size() + 0.5) / Sample.GROUPS, systems, null));
            }
            return scaled(cell, policy, sample.whole(), 0.5, systems, new Miniatures(sample, habits, full, groups));
        } catch (BadInputException e) {
            throw cell.refusal(e);
        }
    }

    /** Given the replay of the whole sample, which has not been run. */
    Measurements estimate(PreparedCell whole, Replay replay) {
        Estimator.Run first = run(whole, replay, sample.whole());
        List<Estimator.Run> others = new ArrayList<>();
        for (PreparedCell group : groups) {
            others.add(run(group, group.replay(), sample.groups().get(others.size())));
        }
        return new Estimator(sample, habits, full, first, others).estimate();
    }

    /** All that the estimate depends on besides the replay of the whole sample. */
    public String describe() {
        return List.of(
                        sample.whole().rate(),
                        habits.seesNeighbours(),
                        sample.tallies(),
                        sample.syncs(),
                        sample.groups().stream().map(Sample.Part::tallies).toList(),
                        frames(full),
                        groups.stream().map(group -> frames(group.machine())).toList())
                .toString();
    }

    private Estimator.Run run(PreparedCell cell, Replay replay, Sample.Part part) {
        Measurements measured = replay.sampledAt(part.rate())
                .run(cell.policy(), cell.cell().policy().settings());
        if (replay.sawNeighbours() && !habits.seesNeighbours()) {
            String why = "it asked which pages lie side by side when single pages had been sampled; "
                    + "call cache.blocks() in its constructor, and whole blocks will be";
            throw new ReplayFailure(why, new IllegalStateException(why));
        }
        return new Estimator.Run(part, measured);
    }

    /** Each group rounds its frames from another point, so that together they have what the whole sample has. */
    private static PreparedCell scaled(
            Cell cell,
            PolicyType policy,
            Sample.Part part,
            double rounding,
            Systems systems,
            @Nullable Miniatures miniatures) {
        Machine machine =
                resized(machineFor(cell, part, systems), pages -> Math.max(1, (int) (pages * part.rate() + rounding)));
        machine.checkFits(policy.info());
        ReplaySettings settings = PreparedCell.settings(
                cell.conditions(),
                new WarmUpRule.Count(part.warmUpRequests()),
                policy,
                part.trace().events(),
                0,
                null);
        return new PreparedCell(cell, part.trace(), machine, policy, settings, miniatures);
    }

    /** At its full size. A share of the footprint is of the one that this part gives. */
    private static Machine machineFor(Cell cell, Sample.Part part, Systems systems) {
        if (part.footprint() > Integer.MAX_VALUE) {
            throw new BadInputException("the trace has about " + Numbers.grouped(Math.round(part.footprint()))
                    + " distinct pages, and the limit with a sample is " + Numbers.grouped(Integer.MAX_VALUE));
        }
        int pageSize = cell.conditions().geometry().pageSize();
        return systems.machine(cell.hierarchy(), cell.capacity(), (int) Math.round(part.footprint()), pageSize);
    }

    private static Machine resized(Machine machine, IntUnaryOperator frames) {
        return new Machine(
                machine.memories().stream()
                        .map(tier -> new Machine.Memory(tier.device(), frames.applyAsInt(tier.pages()), tier.isCxl()))
                        .toList(),
                machine.storage(),
                machine.swap());
    }

    private static List<Integer> frames(Machine machine) {
        return machine.memories().stream().map(Machine.Memory::pages).toList();
    }

    private static void checkUnits(Sample sample, Sampling sampling, boolean wholeBlocks, PolicyType policy) {
        PagedTrace trace = sample.whole().trace();
        int units = wholeBlocks ? trace.fileOrder().count() : trace.pages().count();
        int fewest = FEWEST_UNITS * Sample.GROUPS;
        if (units < fewest) {
            throw new BadInputException((wholeBlocks
                            ? "policy '" + policy.name()
                                    + "' looks at neighbouring pages, so whole blocks are sampled; "
                            : "")
                    + "the sample has only " + Numbers.counted(units, wholeBlocks ? "block" : "page") + ", and needs "
                    + fewest + "; "
                    + (units == 0
                            ? "take a much larger one, or replay the whole trace"
                            : remedy(sampling, (double) fewest / units)));
        }
    }

    private static void checkFrames(Machine full, Sampling sampling, int framesForBlocks) {
        int fewest = Math.max(FEWEST_FRAMES, framesForBlocks) * Sample.GROUPS;
        for (Machine.Memory tier : full.memories()) {
            double frames = tier.pages() * sampling.rate();
            if (Math.round(frames) < fewest) {
                throw new BadInputException("the " + Numbers.counted(tier.pages(), "page") + " of " + tier.role()
                        + " would be scaled to " + Math.round(frames) + ", and a sample "
                        + (framesForBlocks > 0 ? "of whole blocks " : "") + "needs " + fewest + "; "
                        + remedy(sampling, fewest / frames));
            }
        }
    }

    /** In DRAM alone, a synced page costs one write whichever it is. With NVM or padding, the policy decides. */
    private static void checkHotPages(Sample sample, Machine full, boolean wholeBlocks) {
        if ((full.nvmPages() > 0 || wholeBlocks) && Estimator.unseenShareOfSyncs(sample) > 0.5) {
            throw new BadInputException("a few pages carry most of the synced writes, and a sample cannot tell what the"
                    + " policy does with them; take a much larger one, or replay the whole trace");
        }
    }

    /** The sample should be so many times as large. */
    private static String remedy(Sampling sampling, double times) {
        // A tenth more, since the footprint is only estimated.
        BigDecimal percent = new BigDecimal(100 * sampling.rate() * times * 1.1, new MathContext(1, RoundingMode.UP));
        return percent.compareTo(Sampling.LARGEST.number()) > 0
                ? "replay the whole trace"
                : "sample " + Amount.percent(percent) + ", or replay the whole trace";
    }
}
