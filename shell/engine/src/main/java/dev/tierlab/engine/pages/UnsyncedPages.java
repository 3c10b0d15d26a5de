package dev.tierlab.engine.pages;

import dev.tierlab.engine.trace.FileOrder;
import dev.tierlab.engine.trace.PageSet;
import dev.tierlab.engine.trace.PagedTrace;

/** The pages that were written since their last sync, so that a sync costs those and not the size of the cache. */
final class UnsyncedPages {
    private final FileOrder order;
    private final int pageCount;
    private final PageSet sorted;

    /** The latest, which wait to be sorted together, if they must be at all. */
    private final int[] recent = new int[1024];

    private int recentCount;

    UnsyncedPages(PagedTrace trace) {
        order = trace.fileOrder();
        pageCount = trace.pages().count();
        sorted = new PageSet(trace);
    }

    void add(int page) {
        if (recentCount == recent.length) {
            sortRecent();
        }
        recent[recentCount++] = page;
    }

    /** Takes the first page of those ranks, or NONE. */
    int poll(FileOrder.Ranks ranks) {
        sortRecent();
        return sorted.poll(ranks);
    }

    /** Takes any page of those ranks, or NONE. */
    int pollAny(FileOrder.Ranks ranks) {
        while (recentCount > 0) {
            int page = recent[--recentCount];
            if (ranks.to() - ranks.from() == pageCount || ranks.contains(order.rankOf(page))) {
                return page;
            }
            sorted.add(page);
        }
        return sorted.poll(ranks);
    }

    private void sortRecent() {
        while (recentCount > 0) {
            sorted.add(recent[--recentCount]);
        }
    }
}
