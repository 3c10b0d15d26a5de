package dev.tierlab.plugins.flash;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.collect.PageHeap;
import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.collect.Shares;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import org.pf4j.Extension;

/**
 * Clean-first LRU. Within a window of the least recent pages it evicts the clean ones first, since a flash write costs
 * more than a read. Pages are sorted into clean and dirty as they enter the window, so it is never searched.
 */
@Extension
@PolicyInfo(
        name = "cflru",
        summary = "LRU that evicts clean pages first among the least recent",
        source = "Park, Jung, Kang, Kim and Lee, \"CFLRU: A Replacement Algorithm for Flash Memory\", CASES 2006")
public final class Cflru implements Replacement {
    private static final int WORKING = 0;
    private static final int CLEAN = 1;
    private static final int DIRTY = 2;

    private final Cache cache;
    private final int window;
    private final PageLists lists;

    // A sync cleans pages in the middle of the window. They wait in a heap, by their order of entry.
    private final PageHeap cleanedInWindow;
    private final long[] enteredAt;
    private long entries;

    public Cflru(
            Cache cache,
            @Parameter(
                            name = "window",
                            defaultValue = "0.3",
                            min = 0,
                            max = 1,
                            help = "the share of the cache, at its least recent end, where clean pages go first")
                    double window) {
        this.cache = cache;
        this.window = Shares.of(window, cache.capacity());
        lists = new PageLists(3, cache.pageCount());
        cleanedInWindow = new PageHeap(cache.pageCount());
        enteredAt = new long[cache.pageCount()];
    }

    @Override
    public void hit(int page) {
        remove(page);
        insert(page);
    }

    @Override
    public int evict() {
        fillWindow();
        int listed = lists.first(CLEAN);
        int cleaned = cleanedInWindow.first();
        if (cleaned != NONE && (listed == NONE || enteredAt[cleaned] < enteredAt[listed])) {
            return cleanedInWindow.removeFirst();
        }
        if (listed != NONE) {
            return lists.removeFirst(CLEAN);
        }
        return lists.removeFirst(window > 0 ? DIRTY : WORKING);
    }

    @Override
    public void insert(int page) {
        lists.moveToLast(WORKING, page);
    }

    @Override
    public void remove(int page) {
        if (lists.remove(page) == NONE) {
            cleanedInWindow.remove(page);
        }
    }

    @Override
    public void cleaned(int page) {
        if (lists.listOf(page) == DIRTY) {
            lists.remove(page);
            cleanedInWindow.put(page, enteredAt[page]);
        }
    }

    private void fillWindow() {
        for (int size = lists.size(CLEAN) + lists.size(DIRTY) + cleanedInWindow.size(); size < window; size++) {
            int page = lists.first(WORKING);
            lists.moveToLast(cache.isDirty(page) ? DIRTY : CLEAN, page);
            enteredAt[page] = entries++;
        }
    }
}
