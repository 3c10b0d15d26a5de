package dev.tierlab.plugins.classic;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.collect.Shares;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import org.pf4j.Extension;

/**
 * Low inter-reference recency set. Most frames go to the LIR pages, whose last two accesses were closest together. The
 * other pages are HIR, and pass through a short queue. The stack orders all pages by recency back to the oldest LIR
 * page, so a HIR page that is accessed while still on it has beaten that page, and they change places.
 */
@Extension
@PolicyInfo(
        name = "lirs",
        summary = "Keeps the pages whose last two accesses were closest together",
        source = "Jiang and Zhang, \"LIRS: An Efficient Low Inter-reference Recency Set Replacement Policy to Improve "
                + "Buffer Cache Performance\", SIGMETRICS 2002")
public final class Lirs implements Replacement {
    private static final int RESIDENT = 0;
    private static final int NON_RESIDENT = 1;

    private final PageList stack;

    /** The paper's queue Q, and the evicted pages that are still on the stack. A LIR page is on neither list. */
    private final PageLists hir;

    private final int lirLimit;
    private final int stackLimit;
    private int lirCount;

    public Lirs(
            Cache cache,
            @Parameter(
                            name = "hir",
                            defaultValue = "0.01",
                            min = 0,
                            max = 1,
                            help = "the share of the cache for HIR pages, which get one frame at least")
                    double hirShare,
            @Parameter(
                            name = "stack",
                            defaultValue = "2",
                            min = 1,
                            help = "the most entries on the stack, in cache sizes")
                    double stackSize) {
        stack = new PageList(cache.pageCount());
        hir = new PageLists(2, cache.pageCount());
        lirLimit = cache.capacity() - Math.max(1, Shares.of(hirShare, cache.capacity()));
        stackLimit = Shares.of(stackSize, cache.capacity());
    }

    @Override
    public void hit(int page) {
        if (hir.listOf(page) == RESIDENT) {
            insert(page);
            return;
        }
        boolean atBottom = page == stack.first();
        stack.moveToLast(page);
        if (atBottom) {
            prune();
        }
    }

    @Override
    public int evict() {
        int page = hir.removeFirst(RESIDENT);
        if (stack.contains(page)) {
            hir.moveToLast(NON_RESIDENT, page);
        }
        return page;
    }

    @Override
    public void insert(int page) {
        boolean becomesLir = stack.contains(page) || lirCount < lirLimit;
        stack.moveToLast(page);
        if (becomesLir) {
            makeLir(page);
        } else {
            hir.moveToLast(RESIDENT, page);
        }
        prune();
        while (stack.size() > stackLimit) {
            stack.remove(hir.removeFirst(NON_RESIDENT));
        }
    }

    @Override
    public void remove(int page) {
        if (hir.remove(page) == NONE) {
            lirCount--;
        }
        stack.remove(page);
        prune();
    }

    private void makeLir(int page) {
        hir.remove(page);
        if (lirCount < lirLimit) {
            lirCount++;
        } else {
            hir.moveToLast(RESIDENT, stack.removeFirst());
        }
    }

    /** Leaves a LIR page at the bottom of the stack. */
    private void prune() {
        for (int page = stack.first(); page != NONE && hir.listOf(page) != NONE; page = stack.first()) {
            stack.remove(page);
            if (hir.listOf(page) == NON_RESIDENT) {
                hir.remove(page);
            }
        }
    }
}
