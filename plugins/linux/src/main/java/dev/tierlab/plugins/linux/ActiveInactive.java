package dev.tierlab.plugins.linux;

import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import org.pf4j.Extension;

/**
 * Linux's two lists, as they treat file pages that are read and written by system calls. A page starts on the inactive
 * list, and its second reference activates it. Only inactive pages are evicted. An evicted page leaves a time stamp,
 * and is activated at once if it comes back so soon that the active list's frames would have saved it.
 */
@Extension
@PolicyInfo(
        name = "linux",
        summary = "Linux's active and inactive lists, with refault detection",
        source = "The Linux kernel without the multi-generational LRU: mm/swap.c, mm/vmscan.c and mm/workingset.c")
public final class ActiveInactive implements Replacement {
    private static final int INACTIVE = 0;
    private static final int ACTIVE = 1;
    private static final long NEVER_EVICTED = 0;

    private final References references;
    private final PageLists lists;
    private final boolean[] referenced;
    private final long[] evictedAt;
    private final long activeRatio;
    private final boolean detectRefaults;

    /** Evictions and activations so far, plus one: the kernel's nonresident_age. */
    private long age = 1;

    private boolean refaultedSinceEviction;

    public ActiveInactive(
            Cache cache,
            @Parameter(
                            name = "active_ratio",
                            defaultValue = "0",
                            min = 0,
                            help = "the most active pages for each inactive one; 0 is the kernel's rule for the size")
                    int activeRatio,
            @Parameter(
                            name = "refaults",
                            defaultValue = "true",
                            help = "whether a page that comes back soon after its eviction is activated at once")
                    boolean detectRefaults) {
        long bytes = Math.round(cache.capacity() / cache.sampleRate()) * cache.pageSize();
        this.activeRatio = activeRatio > 0 ? activeRatio : kernelRatio(bytes);
        this.detectRefaults = detectRefaults;
        references = new References(cache);
        lists = new PageLists(2, cache.pageCount());
        referenced = new boolean[cache.pageCount()];
        evictedAt = new long[cache.pageCount()];
    }

    @Override
    public void hit(int page) {
        if (!references.isReference(page)) {
            return;
        }
        boolean activates = referenced[page] && lists.listOf(page) == INACTIVE;
        if (activates) {
            activate(page);
        }
        referenced[page] = !activates;
    }

    @Override
    public void prefetchUsed(int page) {
        hit(page);
    }

    @Override
    public int evict() {
        if (refaultedSinceEviction && !lists.isEmpty(ACTIVE)) {
            lists.moveFirst(ACTIVE, INACTIVE);
        }
        refaultedSinceEviction = false;
        while (lists.size(INACTIVE) * activeRatio < lists.size(ACTIVE)) {
            lists.moveFirst(ACTIVE, INACTIVE);
        }
        int page = lists.removeFirst(INACTIVE);
        evictedAt[page] = age++;
        return page;
    }

    @Override
    public void insert(int page) {
        if (detectRefaults
                && references.mayRefault(page)
                && evictedAt[page] != NEVER_EVICTED
                && age - evictedAt[page] <= lists.size(ACTIVE)) {
            activate(page);
            refaultedSinceEviction = true;
        } else {
            lists.moveToLast(INACTIVE, page);
        }
        evictedAt[page] = NEVER_EVICTED;
        referenced[page] = references.isReference(page);
    }

    @Override
    public void remove(int page) {
        lists.remove(page);
    }

    static long kernelRatio(long bytes) {
        long gibibytes = bytes >> 30;
        return Math.max(1, (long) Math.sqrt(10.0 * gibibytes));
    }

    private void activate(int page) {
        lists.moveToLast(ACTIVE, page);
        age++;
    }
}
