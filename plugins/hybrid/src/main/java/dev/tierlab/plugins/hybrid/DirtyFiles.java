package dev.tierlab.plugins.hybrid;

import dev.tierlab.api.collect.PageHeap;
import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Tier;

/** Pages that are durable and still owed to storage. They go there a file at a time, each in its order. */
final class DirtyFiles {
    private final Cache cache;
    private final Tier tier;
    private final PageLists pagesOf;
    private final PageList files;
    private final long[] sinceUs;
    private final PageHeap inOrder;
    private int size;

    /** The tier is where the pages are stored from. */
    DirtyFiles(Cache cache, Tier tier) {
        this.cache = cache;
        // A file's pages are put in order only once it is written back, which is too late for a sample to know.
        var unused = cache.blocks();
        this.tier = tier;
        pagesOf = new PageLists(cache.fileCount(), cache.pageCount());
        files = new PageList(cache.fileCount());
        sinceUs = new long[cache.fileCount()];
        inOrder = new PageHeap(cache.pageCount());
    }

    int size() {
        return size;
    }

    boolean contains(int page) {
        return pagesOf.listOf(page) != PageList.NONE;
    }

    void add(int page) {
        int file = cache.fileOf(page);
        if (pagesOf.isEmpty(file)) {
            files.addLast(file);
            sinceUs[file] = cache.access().timeUs();
        }
        size += contains(page) ? 0 : 1;
        pagesOf.moveToLast(file, page);
    }

    void remove(int page) {
        int file = pagesOf.remove(page);
        if (file != PageList.NONE) {
            size--;
            if (pagesOf.isEmpty(file)) {
                files.remove(file);
            }
        }
    }

    /** Whether any file has had pages here for so long. */
    boolean hasWaited(long timeUs) {
        return !files.isEmpty() && cache.access().timeUs() - sinceUs[files.first()] >= timeUs;
    }

    void storeOldestFile() {
        store(files.first());
    }

    void storeAll() {
        while (!files.isEmpty()) {
            storeOldestFile();
        }
    }

    void store(int file) {
        while (!pagesOf.isEmpty(file)) {
            int page = pagesOf.first(file);
            remove(page);
            inOrder.put(page, cache.numberOf(page));
        }
        while (!inOrder.isEmpty()) {
            tier.store(inOrder.removeFirst());
        }
    }
}
