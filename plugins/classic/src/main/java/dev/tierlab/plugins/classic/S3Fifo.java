package dev.tierlab.plugins.classic;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.collect.Shares;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import org.pf4j.Extension;

/**
 * S3-FIFO: three FIFO queues. The small one soon evicts the new pages that are not hit, and the ghost queue remembers
 * them. Pages that are hit there, or come back as ghosts, go to the main queue, which is a CLOCK with two-bit counters.
 */
@Extension
@PolicyInfo(
        name = "s3-fifo",
        summary = "A small FIFO queue filters out pages used once, before a main queue with reinsertion",
        source = "Yang, Zhang, Qiu, Yue and Rashmi, \"FIFO Queues Are All You Need for Cache Eviction\", SOSP 2023")
public final class S3Fifo implements Replacement {
    private static final int SMALL = 0;
    private static final int MAIN = 1;
    private static final int GHOST = 2;
    private static final int MOST_HITS = 3;

    private final PageLists queues;
    private final byte[] hits;
    private final int mainSize;
    private final int ghostSize;
    private final int promoteHits;
    private boolean wasGhost;

    public S3Fifo(
            Cache cache,
            @Parameter(
                            name = "small",
                            defaultValue = "0.1",
                            min = 0,
                            max = 1,
                            help = "the small queue's share of the cache")
                    double small,
            @Parameter(
                            name = "ghost",
                            defaultValue = "0.9",
                            min = 0,
                            help = "the most entries in the ghost queue, in cache sizes")
                    double ghost,
            @Parameter(
                            name = "promote_hits",
                            defaultValue = "2",
                            min = 1,
                            max = MOST_HITS,
                            help = "the hits in the small queue that earn a place in the main one")
                    int promoteHits) {
        this.promoteHits = promoteHits;
        queues = new PageLists(3, cache.pageCount());
        hits = new byte[cache.pageCount()];
        mainSize = cache.capacity() - Shares.of(small, cache.capacity());
        ghostSize = Shares.of(ghost, cache.capacity());
    }

    @Override
    public void hit(int page) {
        hits[page] = (byte) Math.min(MOST_HITS, hits[page] + 1);
    }

    @Override
    public void miss(int page) {
        wasGhost = queues.remove(page) == GHOST;
    }

    @Override
    public int evict() {
        int page = queues.size(MAIN) > mainSize ? NONE : evictFromSmall();
        return page == NONE ? evictFromMain() : page;
    }

    @Override
    public void insert(int page) {
        enter(wasGhost ? MAIN : SMALL, page);
    }

    @Override
    public void remove(int page) {
        queues.remove(page);
    }

    private int evictFromSmall() {
        for (int page = queues.first(SMALL); page != NONE; page = queues.first(SMALL)) {
            if (hits[page] < promoteHits) {
                queues.moveToLast(GHOST, page);
                queues.trim(GHOST, ghostSize);
                return page;
            }
            enter(MAIN, page);
        }
        return NONE;
    }

    private int evictFromMain() {
        for (int page = queues.first(MAIN); hits[page] > 0; page = queues.first(MAIN)) {
            hits[page]--;
            queues.moveToLast(MAIN, page);
        }
        return queues.removeFirst(MAIN);
    }

    private void enter(int queue, int page) {
        hits[page] = 0;
        queues.moveToLast(queue, page);
    }
}
