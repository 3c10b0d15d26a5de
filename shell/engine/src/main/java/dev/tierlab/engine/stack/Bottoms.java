package dev.tierlab.engine.stack;

/**
 * Where each cache of an {@link LruStack} ends: it holds the stamps in use from its bottom up. Evictions of clean pages
 * are only counted down, as far as a horizon that is planned ahead, and the bottom catches up when somebody needs it. A
 * cache's horizon is never above the bottom of a smaller one.
 */
final class Bottoms {
    /** Further, and an access would too often fall short of a horizon. */
    private static final int STAMPS_AHEAD = 512;

    private final StampSet inUse;
    private final int[] bottoms;
    private final int[] horizons;

    // How many stamps are in use between the two, and how many of those are not yet evicted.
    private final int[] planned;
    private final int[] left;

    Bottoms(int cacheCount, StampSet inUse) {
        this.inUse = inUse;
        bottoms = new int[cacheCount];
        horizons = new int[cacheCount];
        planned = new int[cacheCount];
        left = new int[cacheCount];
    }

    /** Evicts as planned from each cache from this one on, up to one that may hold the stamp or has no plan left. */
    int evictAsPlanned(int from, int stamp) {
        int cache = from;
        for (; cache < bottoms.length && stamp < bottoms[cache] && left[cache] > 0; cache++) {
            left[cache]--;
        }
        return cache;
    }

    /** If so, the stamp is in no plan of that cache's afterwards. */
    boolean holds(int cache, int stamp) {
        if (stamp < horizons[cache] && stamp >= bottoms[cache]) {
            catchUp(cache);
        }
        return stamp >= bottoms[cache];
    }

    /** Returns the victim's stamp, and plans the next evictions, all of which are below the limit. */
    int evict(int cache, int limit) {
        catchUp(cache);
        int victim = inUse.next(bottoms[cache], 0);
        if (cache > 0 && victim >= bottoms[cache - 1]) {
            catchUp(cache - 1);
        }
        int bottom = victim + 1;
        int reach = Math.min(limit, cache == 0 ? limit : bottoms[cache - 1]) - bottom;
        bottoms[cache] = bottom;
        horizons[cache] = bottom + Math.max(0, Math.min(reach, STAMPS_AHEAD));
        planned[cache] = inUse.count(bottom, horizons[cache]);
        left[cache] = planned[cache];
        return victim;
    }

    /** Also drops the plan. Returns the bottom. */
    int catchUp(int cache) {
        if (left[cache] == 0) {
            bottoms[cache] = horizons[cache];
        } else {
            bottoms[cache] = inUse.next(bottoms[cache], planned[cache] - left[cache]);
            horizons[cache] = bottoms[cache];
            left[cache] = 0;
        }
        return bottoms[cache];
    }

    /** Makes each bottom what it will be when the stamps in use are numbered from 0. */
    void renumber() {
        int rank = 0;
        int counted = 0;
        for (int cache = bottoms.length - 1; cache >= 0; cache--) {
            int bottom = catchUp(cache);
            rank += inUse.count(counted, bottom);
            counted = bottom;
            bottoms[cache] = rank;
            horizons[cache] = rank;
        }
    }
}
