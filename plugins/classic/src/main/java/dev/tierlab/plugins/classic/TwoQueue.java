package dev.tierlab.plugins.classic;

import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.collect.Shares;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import org.pf4j.Extension;

/**
 * 2Q, the full version. A new page passes through the FIFO queue A1in, where hits prove nothing, and is then remembered
 * in A1out. Only a miss that finds it there earns it a place in the LRU list Am.
 */
@Extension
@PolicyInfo(
        name = "2q",
        summary = "Admits a page to its LRU list only if it comes back after a pass through a FIFO queue",
        source = "Johnson and Shasha, \"2Q: A Low Overhead High Performance Buffer Management Replacement "
                + "Algorithm\", VLDB 1994")
public final class TwoQueue implements Replacement {
    private static final int A1_IN = 0;
    private static final int A1_OUT = 1;
    private static final int AM = 2;

    private final PageLists lists;
    private final int kIn;
    private final int kOut;
    private boolean remembered;

    public TwoQueue(
            Cache cache,
            @Parameter(
                            name = "kin",
                            defaultValue = "0.25",
                            min = 0,
                            max = 1,
                            help = "the share of the cache above which A1in gives up the victim")
                    double kIn,
            @Parameter(name = "kout", defaultValue = "0.5", min = 0, help = "the most entries in A1out, in cache sizes")
                    double kOut) {
        lists = new PageLists(3, cache.pageCount());
        this.kIn = Shares.of(kIn, cache.capacity());
        this.kOut = Shares.of(kOut, cache.capacity());
    }

    @Override
    public void hit(int page) {
        if (lists.listOf(page) == AM) {
            lists.moveToLast(AM, page);
        }
    }

    @Override
    public void miss(int page) {
        remembered = lists.remove(page) == A1_OUT;
    }

    @Override
    public int evict() {
        if (lists.size(A1_IN) <= kIn && !lists.isEmpty(AM)) {
            return lists.removeFirst(AM);
        }
        int page = lists.moveFirst(A1_IN, A1_OUT);
        lists.trim(A1_OUT, kOut);
        return page;
    }

    @Override
    public void insert(int page) {
        lists.moveToLast(remembered ? AM : A1_IN, page);
    }

    @Override
    public void remove(int page) {
        lists.remove(page);
    }
}
