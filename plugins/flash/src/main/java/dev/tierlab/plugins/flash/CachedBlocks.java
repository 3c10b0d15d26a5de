package dev.tierlab.plugins.flash;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.policy.Cache;

/** The cached pages of each block, in no order. */
final class CachedBlocks {
    private final int[] sizes;
    private final int[] firsts;
    private final int[] nexts;
    private final int[] previous;

    CachedBlocks(Cache cache) {
        sizes = new int[cache.blocks().count()];
        firsts = new int[sizes.length];
        nexts = new int[cache.pageCount()];
        previous = new int[nexts.length];
    }

    int size(int block) {
        return sizes[block];
    }

    /** One of the block's pages, or NONE. */
    int first(int block) {
        return sizes[block] == 0 ? NONE : firsts[block];
    }

    /** Another page of the same block, or NONE. */
    int next(int page) {
        return nexts[page];
    }

    void add(int block, int page) {
        nexts[page] = first(block);
        if (nexts[page] != NONE) {
            previous[nexts[page]] = page;
        }
        firsts[block] = page;
        sizes[block]++;
    }

    void remove(int block, int page) {
        if (page == firsts[block]) {
            firsts[block] = nexts[page];
        } else {
            nexts[previous[page]] = nexts[page];
            if (nexts[page] != NONE) {
                previous[nexts[page]] = previous[page];
            }
        }
        sizes[block]--;
    }

    void clear(int block) {
        sizes[block] = 0;
    }
}
