package dev.tierlab.engine.memory;

import static dev.tierlab.engine.pages.PageStates.DIRTY;
import static dev.tierlab.engine.pages.PageStates.HELD;

import dev.tierlab.engine.drive.PageSource;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.ReplayState;
import org.jspecify.annotations.Nullable;

/**
 * The two commonest steps in a pool, a read hit and a read miss that evicts a clean page, without the checks that a
 * policy's verbs need. Each adds to one counter, and {@link #settle} turns those into all that the long way counts. No
 * observer is told, so an observed replay does not use this.
 */
public final class ReadShortcuts {

    private final Tally tally;
    private final PageStates states;
    private final FramePool pool;
    private final MemoryTier[] tiers;

    /** Null if there are several. One is usual, and spares the look-up. */
    private final @Nullable MemoryTier onlyTier;

    private final PageSource source;
    private final CurrentAccess access;

    public ReadShortcuts(SimulatedCache cache, ReplayState replay, PageSource source, Tally tally) {
        this.tally = tally;
        states = replay.states();
        access = replay.access();
        pool = cache.framePool();
        tiers = cache.memoryTiers().toArray(MemoryTier[]::new);
        this.source = source;
        onlyTier = tiers.length == 1 ? tiers[0] : null;
    }

    public int stateOf(int page) {
        return states.get(page);
    }

    public boolean isPoolFull() {
        return pool.isFull();
    }

    public void hit(int state, long range) {
        MemoryTier tier = holderOf(state);
        tier.unsettledHits++;
        tier.reads().leaveOut(range);
    }

    /** For a page with no state at all, in a full pool. Does nothing unless the victim is cached and clean. */
    public boolean replaceIfClean(int victim, int page, long range) {
        int state = states.exists(victim) ? states.get(victim) : 0;
        if ((state & HELD) == 0 || (state & DIRTY) != 0) {
            return false;
        }
        MemoryTier tier = holderOf(state);
        tier.handFrameOver(victim, state, page);
        if (onlyTier == null) {
            pool.tookFrameFrom(PageStates.holder(state));
        }
        source.read(page, false);
        tier.unsettledMisses++;
        tier.reads().leaveOut(range);
        return true;
    }

    public void settle() {
        for (MemoryTier tier : tiers) {
            tally.recordAccesses(false, tier.unsettledHits, tier.unsettledMisses);
            tier.settle();
        }
    }

    public void replaceTheLongWay(int victim) {
        tally.recordAccesses(access.isWrite(), 0, 1);
        pool.replaceChosen(victim);
    }

    private MemoryTier holderOf(int state) {
        return onlyTier != null ? onlyTier : tiers[PageStates.holder(state)];
    }
}
