package dev.tierlab.engine.replay;

import dev.tierlab.api.internal.LeastRecentlyUsed;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.ReplaySettings;
import dev.tierlab.engine.drive.Drives;
import dev.tierlab.engine.loop.TraceLoop;
import dev.tierlab.engine.memory.MemoryTier;
import dev.tierlab.engine.memory.SimulatedCache;
import dev.tierlab.engine.metrics.Fronts;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.Milestones;
import dev.tierlab.engine.metrics.OsCounts;
import dev.tierlab.engine.metrics.ReplayStats;
import dev.tierlab.engine.pages.DirtyPages;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.stack.LruStack;
import dev.tierlab.engine.stack.StackCounts;
import dev.tierlab.engine.state.NamedCounters;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.PagedTrace;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** One trace through LRU on many machines in one pass, with all that a {@link Replay} of each would measure. */
public final class StackReplay implements Milestones {
    public static final int MOST_MACHINES = 1024;

    /** What one machine counts with. */
    private record Parts(Drives drives, SimulatedCache cache, MemoryTier tier, ReplayStats stats) {
        long loads() {
            return drives.storage().reads() + drives.swap().reads();
        }

        long stores() {
            return drives.storage().writes() + drives.swap().writes();
        }
    }

    private final PolicyType policy;
    private final ReplaySettings settings;
    private final ReplayState replay;
    private final StackCounts counts;

    /** The largest machine once more, which is really replayed. */
    private final Parts replayed;

    /** The index of each machine, from the smallest, which is the order of the three lists below. */
    private final List<Integer> order;

    private final List<Parts> counted = new ArrayList<>();
    private final List<Drives> drives;
    private final List<ReplayStats> stats;

    /** Each machine {@linkplain #suits suits}. */
    public StackReplay(PagedTrace trace, List<Machine> machines, PolicyType policy, ReplaySettings settings) {
        this.policy = policy;
        this.settings = settings;
        order = IntStream.range(0, machines.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> machines.get(i).dramPages()))
                .toList();
        Machine largest = machines.get(order.get(order.size() - 1));
        replay = ReplayState.start(trace, largest, settings.writesBack(), new NamedCounters());
        counts = new StackCounts(machines.size(), trace.pages().hasAnonymous());
        replayed = partsOf(largest, replay.states());
        for (int index : order) {
            counted.add(partsOf(machines.get(index), counts.dirtyPagesOf(counted.size())));
        }
        drives = counted.stream().map(Parts::drives).toList();
        stats = counted.stream().map(Parts::stats).toList();
    }

    /** Whether all that is measured follows from how many pages move, and nothing from which they are, or when. */
    public static boolean suits(PagedTrace trace, Machine machine, PolicyType policy, ReplaySettings settings) {
        return LeastRecentlyUsed.class.isAssignableFrom(policy.implementation())
                && policy.admission().isEmpty()
                && trace.totals().direct() == 0
                && machine.memories().size() == 1
                && machine.nvmPages() == 0
                && machine.cache() == null
                && machine.zram() == null
                && machine.drives().allMatch(drive -> drive.controller().isEmpty())
                && !machine.turnsClockOn(policy.info())
                && !settings.clock()
                && !settings.audit()
                && settings.os() == null;
    }

    /** The measurements are in the order of the machines. */
    public List<Measurements> run(LongConsumer progress) {
        int[] capacities =
                counted.stream().mapToInt(parts -> parts.tier().capacity()).toArray();
        LruStack stack = new LruStack(replay, capacities, counts);
        try {
            TraceLoop loop = new TraceLoop(replay, replayed.cache(), stack, replayed.stats(), this, null, null);
            Replay.play(loop, replay, settings, progress);
        } catch (InvocationTargetException e) {
            throw new ReplayFailure(0, e);
        }
        return IntStream.range(0, order.size())
                .mapToObj(index -> stats.get(order.indexOf(index)).measurements())
                .toList();
    }

    @Override
    public void syncStarted() {
        settleTraffic();
        stats.forEach(ReplayStats::syncStarted);
    }

    @Override
    public void syncEnded() {
        settleTraffic();
        stats.forEach(ReplayStats::syncEnded);
    }

    @Override
    public void reset() {
        settleTraffic();
        counts.handAccessesTo(stats);
        replayed.stats().reset();
        stats.forEach(ReplayStats::reset);
    }

    @Override
    public void closeInterval(long start) {
        settleTraffic();
        counts.handAccessesTo(stats);
        stats.forEach(each -> each.closeInterval(start));
    }

    private void settleTraffic() {
        counts.handTrafficTo(drives);
        for (int i = 0; i < counted.size(); i++) {
            Parts parts = counted.get(i);
            parts.tier()
                    .countLike(replayed.tier(), parts.stores() - replayed.stores(), parts.loads() - replayed.loads());
        }
    }

    private Parts partsOf(Machine machine, DirtyPages dirty) {
        Drives own = Drives.start(machine.storage(), machine.swap(), replay.trace(), replay.counters()::get);
        SimulatedCache cache = new SimulatedCache(machine, replay, own, policy, settings.flushPeriodUs());
        List<MemoryTier> tiers = cache.memoryTiers();
        return new Parts(
                own,
                cache,
                tiers.get(0),
                new ReplayStats(
                        replay, dirty, tiers, own, new Fronts(null, null), new OsCounts(), null, settings.warmUpEnd()));
    }
}
