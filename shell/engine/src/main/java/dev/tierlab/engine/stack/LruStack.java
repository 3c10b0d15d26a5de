package dev.tierlab.engine.stack;

import dev.tierlab.api.policy.Replacement;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Event;

/**
 * The pages of LRU caches of many sizes, numbered from the smallest. Each page in the largest has a stamp, which is
 * higher the later it was used, and a cache holds those whose stamps are not below its bottom. An access costs a few
 * steps for each cache that it misses, and nothing for the others.
 *
 * <p>The engine replays the largest cache with this as its replacement. All that happens in a smaller one then has a
 * counterpart there, since a page that it holds, or holds dirty, is so in every larger one.
 */
public final class LruStack implements Replacement {
    private static final int ABSENT = -1;

    private final CurrentAccess access;
    private final PageStates states;
    private final StackCounts counts;
    private final int cacheCount;
    private final int[] freeFrames;
    private final int[] stampOf;
    private final StampSet inUse;
    private final Bottoms bottoms;
    private final int[] pageAt;

    /** By stamp, the smallest cache in which the page is dirty, or the number of caches. */
    private final char[] dirtyFrom;

    private int top;
    private int victimOfLargest;
    private int dirtyCount;

    /** If any page is dirty, none below this stamp is. */
    private int dirtyFloor;

    /** The capacities must not fall. */
    public LruStack(ReplayState replay, int[] capacities, StackCounts counts) {
        this.counts = counts;
        access = replay.access().show();
        states = replay.states();
        cacheCount = capacities.length;
        freeFrames = capacities.clone();
        stampOf = new int[replay.trace().pages().count()];
        pageAt = new int[4 * Math.min(capacities[cacheCount - 1], stampOf.length)];
        dirtyFrom = new char[pageAt.length];
        inUse = new StampSet(pageAt.length);
        bottoms = new Bottoms(cacheCount, inUse);
    }

    @Override
    public void hit(int page) {
        int stamp = stampOf[page];
        int dirty = stamp < cleanLimit() ? cacheCount : dirtyFrom[stamp];
        missAbove(stamp, page, dirty < cacheCount);
        inUse.remove(stamp);
        push(page, dirty);
    }

    @Override
    public void miss(int page) {
        missAbove(ABSENT, page, false);
    }

    @Override
    public int evict() {
        inUse.remove(victimOfLargest);
        return pageAt[victimOfLargest];
    }

    @Override
    public void insert(int page) {
        push(page, cacheCount);
    }

    @Override
    public void remove(int page) {
        int stamp = stampOf[page];
        for (int cache = cacheCount - 1; cache >= 0 && stamp >= bottoms.catchUp(cache); cache--) {
            freeFrames[cache]++;
        }
        dirtyCount -= dirtyFrom[stamp] < cacheCount ? 1 : 0;
        counts.vanished(isAnonymous(page), dirtyFrom[stamp]);
        inUse.remove(stamp);
    }

    @Override
    public void cleaned(int page) {
        counts.stored(isAnonymous(page), dirtyFrom[stampOf[page]], cacheCount, access.cause());
        dirtyFrom[stampOf[page]] = (char) cacheCount;
        dirtyCount--;
    }

    /** Makes room in each cache whose bottom is above the stamp. */
    private void missAbove(int stamp, int page, boolean dirtyInLargest) {
        int cache = bottoms.evictAsPlanned(0, stamp);
        while (cache < cacheCount && !bottoms.holds(cache, stamp)) {
            makeRoom(cache);
            cache = bottoms.evictAsPlanned(cache + 1, stamp);
        }
        counts.accessed(access.isWrite(), cache);
        // A cache that has lost a dirty page has stored it, so that it is no longer blank there.
        boolean blank = states.has(page, PageStates.BLANK) && !dirtyInLargest;
        if (!blank && !(access.isWrite() && access.range() == Event.WHOLE_PAGE)) {
            counts.loaded(isAnonymous(page), cache);
        }
    }

    private void makeRoom(int cache) {
        if (freeFrames[cache] > 0) {
            freeFrames[cache]--;
            return;
        }
        // The engine asks for each victim of the largest, so none of those is planned.
        boolean largest = cache == cacheCount - 1;
        int victim = bottoms.evict(cache, largest ? 0 : cleanLimit());
        victimOfLargest = victim;
        if (victim >= cleanLimit() && dirtyFrom[victim] == cache) {
            dirtyFrom[victim]++;
            dirtyCount -= largest ? 1 : 0;
            counts.stored(isAnonymous(pageAt[victim]), cache, cache + 1, WriteCause.EVICTION);
        }
    }

    private int cleanLimit() {
        return dirtyCount == 0 ? top : dirtyFloor;
    }

    private void push(int page, int dirty) {
        if (top == pageAt.length) {
            restamp();
        }
        if (access.isWrite()) {
            dirtyFloor = cleanLimit();
            dirtyCount += dirty == cacheCount ? 1 : 0;
            counts.dirtied(isAnonymous(page), dirty);
        }
        place(page, access.isWrite() ? 0 : dirty);
    }

    private void place(int page, int dirty) {
        int stamp = top++;
        inUse.add(stamp);
        pageAt[stamp] = page;
        dirtyFrom[stamp] = (char) dirty;
        stampOf[page] = stamp;
    }

    /** Numbers the pages from 0 again, so that memory follows the largest cache and not the trace's length. */
    private void restamp() {
        bottoms.renumber();
        dirtyFloor = inUse.count(0, cleanLimit());
        int count = inUse.count(0, top);
        top = 0;
        for (int stamp = ABSENT; top < count; ) {
            stamp = inUse.next(stamp + 1, 0);
            inUse.remove(stamp);
            place(pageAt[stamp], dirtyFrom[stamp]);
        }
    }

    private boolean isAnonymous(int page) {
        return states.has(page, PageStates.ANONYMOUS);
    }
}
