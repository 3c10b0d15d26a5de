package dev.tierlab.engine.memory;

import dev.tierlab.engine.drive.Drive;
import dev.tierlab.engine.drive.Drives;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.EventWindow;
import dev.tierlab.engine.trace.FileOrder;

/**
 * The commonest machine: one volatile tier of files' pages, over a drive that only counts. A loop may change its pages'
 * states in place, and then have a whole run of accesses counted at once, as the long way would have counted each.
 */
public final class PlainCache {
    /** The bits of a page that the tier holds. */
    public static final int CACHED = PageStates.heldBit(0) | PageStates.newestBit(0);

    private final MemoryTier tier;
    private final FramePool pool;
    private final Drive storage;
    private final PageStates states;
    private final CurrentAccess access;
    private final Tally tally;

    /** Only for a cache that {@link #suits}. */
    public PlainCache(SimulatedCache cache, ReplayState replay, Tally tally) {
        this.tally = tally;
        tier = cache.memoryTiers().get(0);
        pool = cache.framePool();
        storage = ((Drives) cache.backingStore()).storage();
        states = replay.states();
        access = replay.access();
    }

    public static boolean suits(SimulatedCache cache, ReplayState replay) {
        return cache.memoryTiers().size() == 1
                && !cache.memoryTiers().get(0).isPersistent()
                && !replay.trace().pages().hasAnonymous()
                && replay.observers().length == 0
                && cache.backingStore() instanceof Drives drives
                && drives.ignoreOrder();
    }

    public byte[] states() {
        return states.bytes();
    }

    public boolean isFull() {
        return pool.isFull();
    }

    /** What a loop notes of a write: its index in the window, and its page's state before. */
    public static int write(int index, int state) {
        return index << Byte.SIZE | (state & 0xFF);
    }

    /** Counts a run of accesses, in which each miss evicted a clean page, and each {@link #write} set its dirty bit. */
    public void count(EventWindow window, int from, int to, int misses, int[] written, int writes) {
        int writeMisses = 0;
        int overwrites = 0;
        for (int i = 0; i < writes; i++) {
            int index = written[i] >>> Byte.SIZE;
            int missed = ~written[i] & PageStates.heldBit(0);
            writeMisses += missed;
            overwrites += window.ranges()[index] == Event.WHOLE_PAGE ? missed : 0;
            states.countWrite(Event.subject(window.events()[index]), (written[i] & PageStates.DIRTY) != 0);
        }
        int reads = to - from - writes;
        int readMisses = misses - writeMisses;
        tally.recordAccesses(false, reads - readMisses, readMisses);
        tally.recordAccesses(true, writes - writeMisses, writeMisses);
        tier.countWholePages(reads, writes, misses - overwrites, 0);
        storage.countReads(misses - overwrites);
        for (int i = from; window.hasRanges() && i < to; i++) {
            (Event.isWrite(window.events()[i]) ? tier.writes() : tier.reads()).leaveOut(window.ranges()[i]);
        }
    }

    /** Stores the dirty pages of those ranks, for a replacement that need not be told which they are. */
    public void sync(FileOrder.Ranks ranks, WriteCause cause) {
        int stored = states.cleanUnsynced(ranks);
        tier.countWholePages(0, 0, 0, stored);
        storage.countWrites(cause, stored);
    }

    public void replaceTheLongWay(int victim) {
        tally.recordAccesses(access.isWrite(), 0, 1);
        pool.replaceChosen(victim);
    }
}
