package dev.tierlab.plugins.classic;

import dev.tierlab.api.collect.PageHeap;
import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import org.pf4j.Extension;

/**
 * LRU-K for K = 2. A page's history outlives its stay in the cache, and a burst of correlated accesses is one
 * reference. Time is counted in accesses.
 */
@Extension
@PolicyInfo(
        name = "lru-2",
        summary = "Evicts the page whose last access but one is the oldest",
        source = "O'Neil, O'Neil and Weikum, \"The LRU-K Page Replacement Algorithm for Database Disk Buffering\", "
                + "SIGMOD 1993")
public final class LruTwo implements Replacement {
    private static final long NEVER = 0;

    /** The paper's LAST(p). */
    private final long[] last;

    /** HIST(p, 1): when the latest burst began. */
    private final long[] latest;

    /** HIST(p, 2). */
    private final long[] previous;

    /** Pages wait here in order of last access, so those that tie in the heap leave it least recent first. */
    private final PageList recent;

    private final PageHeap eligible;
    private final long correlatedPeriod;
    private final long retainedPeriod;

    /** The time of the access being handled. */
    private long now = 1;

    public LruTwo(
            Cache cache,
            @Parameter(
                            name = "correlated_period",
                            defaultValue = "0",
                            min = 0,
                            help = "the accesses after a page's last one in which it is spared, and a hit is no new "
                                    + "reference")
                    long correlatedPeriod,
            @Parameter(
                            name = "retained_period",
                            defaultValue = "0",
                            min = 0,
                            help = "the accesses after an evicted page's last one for which its history is kept; 0 is "
                                    + "for ever")
                    long retainedPeriod) {
        this.correlatedPeriod = Math.round(correlatedPeriod * cache.sampleRate());
        this.retainedPeriod = retainedPeriod == 0 ? Long.MAX_VALUE : Math.round(retainedPeriod * cache.sampleRate());
        last = new long[cache.pageCount()];
        latest = new long[cache.pageCount()];
        previous = new long[cache.pageCount()];
        recent = new PageList(cache.pageCount());
        eligible = new PageHeap(cache.pageCount());
    }

    @Override
    public void hit(int page) {
        if (isPastItsBurst(page)) {
            // The paper adds the burst's length to its start, which gives its end.
            previous[page] = last[page];
            latest[page] = now;
        }
        eligible.remove(page);
        touch(page);
    }

    @Override
    public int evict() {
        while (!recent.isEmpty() && isPastItsBurst(recent.first())) {
            int page = recent.removeFirst();
            eligible.put(page, previous[page]);
        }
        return eligible.isEmpty() ? recent.removeFirst() : eligible.removeFirst();
    }

    @Override
    public void insert(int page) {
        previous[page] = now - last[page] > retainedPeriod ? NEVER : latest[page];
        latest[page] = now;
        touch(page);
    }

    @Override
    public void remove(int page) {
        recent.remove(page);
        eligible.remove(page);
        latest[page] = NEVER;
    }

    private boolean isPastItsBurst(int page) {
        return now - last[page] > correlatedPeriod;
    }

    private void touch(int page) {
        last[page] = now++;
        recent.moveToLast(page);
    }
}
