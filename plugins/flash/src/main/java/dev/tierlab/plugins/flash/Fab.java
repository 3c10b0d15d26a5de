package dev.tierlab.plugins.flash;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.Blocks;
import dev.tierlab.api.collect.PageHeap;
import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Pool;
import org.pf4j.Extension;

/**
 * The flash-aware buffer. It evicts the flash block with the most cached pages, and of those the least recent. A block
 * grows only when it is accessed, so one LRU list for each size finds the victim with no search.
 */
@Extension
@PolicyInfo(
        name = "fab",
        summary = "Evicts the flash block that has the most cached pages",
        source = "Jo, Kang, Park, Kim and Lee, \"FAB: Flash-Aware Buffer Management Policy for Portable Media "
                + "Players\", 2006")
public final class Fab implements Policy {
    private final Cache cache;
    private final Pool pool;
    private final Blocks blocks;
    private final CachedBlocks cached;
    private final PageLists bySize;
    private final PageHeap toStore;
    private final boolean storeClean;

    /** No block is larger. It rises by one at most in an access, which pays for its way down. */
    private int largest;

    public Fab(
            Cache cache,
            @Parameter(
                            name = "store_clean",
                            defaultValue = "false",
                            help = "whether the clean pages of an evicted block are stored too")
                    boolean storeClean) {
        this.cache = cache;
        this.storeClean = storeClean;
        pool = cache.pool();
        blocks = cache.blocks();
        cached = new CachedBlocks(cache);
        bySize = new PageLists(Math.min(blocks.pagesPerBlock(), cache.pageCount()) + 1, blocks.count());
        toStore = new PageHeap(cache.pageCount());
    }

    @Override
    public void read(int page) {
        int block = blocks.blockOf(page);
        if (!cache.isCached(page)) {
            if (pool.isFull()) {
                makeMostRecent(block);
                evictLargest();
            }
            pool.admit(page);
            cached.add(block, page);
            largest = Math.max(largest, cached.size(block));
        }
        makeMostRecent(block);
        pool.serve(page);
    }

    @Override
    public void write(int page) {
        read(page);
    }

    @Override
    public void sync(int page) {
        pool.sync(page);
    }

    @Override
    public void remove(int page) {
        int block = blocks.blockOf(page);
        cached.remove(block, page);
        if (cached.size(block) == 0) {
            bySize.remove(block);
        } else {
            makeMostRecent(block);
        }
    }

    @Override
    public boolean removesSinglePages() {
        return true;
    }

    private void makeMostRecent(int block) {
        bySize.moveToLast(cached.size(block), block);
    }

    private void evictLargest() {
        while (bySize.isEmpty(largest)) {
            largest--;
        }
        int block = bySize.removeFirst(largest);
        for (int page = cached.first(block); page != NONE; page = cached.next(page)) {
            if (storeClean || cache.isDirty(page)) {
                toStore.put(page, cache.numberOf(page));
            } else {
                pool.evict(page);
            }
        }
        while (!toStore.isEmpty()) {
            int page = toStore.removeFirst();
            pool.tierOf(page).store(page);
            pool.evict(page);
        }
        cached.clear(block);
    }
}
