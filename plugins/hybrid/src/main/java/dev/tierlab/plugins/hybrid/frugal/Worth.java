package dev.tierlab.plugins.hybrid.frugal;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.device.Device;
import dev.tierlab.api.policy.Access;
import dev.tierlab.api.policy.Cache;

/** The drive time that a page is expected to save for each tick that it holds a frame. */
final class Worth {
    /** A drive that does not tell its times is taken to read as fast as it writes. */
    private record Prices(float readUs, float writeUs) {
        static Prices of(Cache cache, Device drive) {
            double readUs = cache.pageUs(drive, false);
            double writeUs = cache.pageUs(drive, true);
            return Double.isNaN(readUs + writeUs) ? new Prices(1, 1) : new Prices(finite(readUs), finite(writeUs));
        }
    }

    private final Cache cache;
    private final Access access;
    private final int pageSize;
    private final Prices storage;
    private final Prices swap;
    private final float wearUs;
    private final Calendar calendar;
    private final FilePages files;

    /** From each access to the next, which saves a fetch unless it overwrites the page. */
    private final Outlook reads;

    /** From each write to the next or to a delete, either of which saves a store. */
    private final Outlook writes;

    Worth(Cache cache, double wearUs) {
        this.cache = cache;
        this.wearUs = finite(wearUs);
        access = cache.access();
        pageSize = cache.pageSize();
        storage = Prices.of(cache, cache.storage());
        swap = Prices.of(cache, cache.swap());
        calendar = new Calendar(cache.capacity(), cache.sampleRate());
        files = new FilePages(cache);
        reads = new Outlook(cache, calendar);
        writes = new Outlook(cache, calendar);
    }

    /** A page wants a frame: it has missed, or is being synced. Time in which none does costs nothing. */
    void tick() {
        if (calendar.tick()) {
            reads.learn();
            writes.learn();
        }
    }

    void accessed(int page) {
        Kind kind = Kind.of(access, pageSize);
        if (!reads.isWaiting(page)) {
            files.add(page);
        }
        reads.renew(page, kind, kind != Kind.OVERWRITE);
        if (access.isWrite()) {
            writes.renew(page, kind, true);
        }
    }

    void vanished(int page) {
        reads.end(page, false);
        writes.end(page, true);
    }

    /** Pages that were evicted count too, or nothing would show that they should have been kept. */
    void deleted(int file) {
        for (int page = files.poll(file); page != NONE; page = files.poll(file)) {
            vanished(page);
        }
    }

    float ofReads(int page) {
        return pricesOf(page).readUs() * reads.yieldOf(page);
    }

    float inDram(int page) {
        return ofReads(page) + (cache.isDirty(page) ? pricesOf(page).writeUs() * writes.yieldOf(page) : 0);
    }

    float inNvm(int page) {
        return ofReads(page) + gainInNvm(page);
    }

    /** What staying dirty in NVM saves, where each write wears it. */
    float gainInNvm(int page) {
        return cache.isDirty(page) ? (pricesOf(page).writeUs() - wearUs) * writes.yieldOf(page) : 0;
    }

    /** The wear of moving a page to NVM, spread over a stay of one turn of the cache. */
    float ofWear() {
        return wearUs / cache.capacity();
    }

    private Prices pricesOf(int page) {
        return cache.isAnonymous(page) ? swap : storage;
    }

    /** Beyond this a product could overflow. */
    private static float finite(double us) {
        return (float) Math.min(us, 1e30);
    }
}
