package dev.tierlab.engine.loop;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.policy.Policy;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.memory.SimulatedCache;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.pages.LivePages;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.pages.UnnamedPages;
import dev.tierlab.engine.state.Observer;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Extent;
import dev.tierlab.engine.trace.FileOrder;
import dev.tierlab.engine.trace.PagedTrace;

/** Takes pages from the cache, whatever the policy would choose, because of what has happened to their file. */
final class Invalidator {
    private final SimulatedCache cache;
    private final PageStates states;
    private final Policy policy;
    private final PagedTrace trace;
    private final UnnamedPages unnamed;
    private final Observer[] observers;

    Invalidator(ReplayState replay, SimulatedCache cache, Policy policy) {
        this.cache = cache;
        this.policy = policy;
        states = replay.states();
        trace = replay.trace();
        unnamed = replay.unnamed();
        observers = replay.observers();
    }

    void delete(int file) {
        LivePages live = states.live();
        for (int page = live.poll(file); page != NONE; page = live.poll(file)) {
            vanish(page);
        }
        unnamed.deleted(file);
        policy.deleted(file);
    }

    void discard(Extent extent) {
        LivePages live = states.live();
        FileOrder.Ranks ranks = trace.fileOrder().ranksOf(extent);
        boolean restIsGone = false;
        for (int page = live.poll(ranks); page != NONE; page = live.poll(ranks)) {
            if (!restIsGone && takesItsFileAlong(page)) {
                evictAllBut(ranks, extent.file());
                restIsGone = true;
            }
            vanish(page);
        }
        unnamed.changed(extent, true);
    }

    /** The opposite: storage has data for these pages after all. */
    void fill(Extent extent) {
        FileOrder order = trace.fileOrder();
        FileOrder.Ranks ranks = order.ranksOf(extent);
        for (int rank = ranks.from(); rank < ranks.to(); rank++) {
            states.unblank(order.pageAt(rank));
        }
        unnamed.changed(extent, false);
    }

    /** The page leaves the cache, and its data stays. */
    void invalidate(int page) {
        if (takesItsFileAlong(page)) {
            evictAllBut(trace.fileOrder().ranksOfPage(page), trace.pages().fileOf(page));
        }
        evict(page, WriteCause.DIRECT);
    }

    /** A policy that groups pages may count on all of a file's pages being removed together, as by a delete. */
    private boolean takesItsFileAlong(int page) {
        return cache.groupsPages() && cache.isCached(page) && !policy.removesSinglePages();
    }

    private void evictAllBut(FileOrder.Ranks spared, int file) {
        FileOrder order = trace.fileOrder();
        FileOrder.Ranks all = order.ranksOf(file);
        for (int rank = all.from(); rank < all.to(); rank++) {
            if (!spared.contains(rank) && cache.isCached(order.pageAt(rank))) {
                evict(order.pageAt(rank), WriteCause.EVICTION);
                cache.counter(Measurements.EVICTED_WITH_THEIR_FILE).increment();
            }
        }
    }

    private void evict(int page, WriteCause cause) {
        if (cache.isCached(page)) {
            policy.remove(page);
        }
        if (cache.isCached(page) && cache.isDirty(page)) {
            cache.storeNewest(page, cause);
        }
        cache.dropCopies(page);
    }

    private void vanish(int page) {
        for (Observer observer : observers) {
            observer.vanished(page);
        }
        if (cache.isCached(page)) {
            policy.remove(page);
        }
        if (!states.has(page, PageStates.BLANK)) {
            cache.backingStore().trim(page, states.has(page, PageStates.ANONYMOUS));
        }
        // Clean first, or dropping a persistent copy would put the data at risk for an instant.
        states.vanish(page);
        cache.dropCopies(page);
    }
}
