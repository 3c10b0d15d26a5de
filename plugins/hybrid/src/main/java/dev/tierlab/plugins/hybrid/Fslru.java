package dev.tierlab.plugins.hybrid;

import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.collect.Shares;
import dev.tierlab.api.policy.Access;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Needs;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Tier;
import dev.tierlab.plugins.hybrid.NvmQueue.State;
import org.pf4j.Extension;

/**
 * FSLRU: fsync in memory. DRAM (the DQueue) takes new pages and the writes to durable ones. NVM (the NQueue) takes what
 * DRAM evicts and what a sync must keep, by an atomic update of just the bytes that changed. Storage is written only
 * when NVM evicts.
 */
@Extension
@PolicyInfo(
        name = "fslru",
        summary = "LRU in DRAM over LRU in NVM; a sync is an atomic update of NVM",
        source = Fslru.PAPER,
        needs = Needs.DRAM_AND_NVM,
        minNvmPages = 3)
public final class Fslru implements Policy {
    static final String PAPER =
            "Kang and Eom, \"FSLRU: A Page Cache Algorithm for Mobile Devices with Hybrid Memory Architecture\", 2016";

    private final Tier dram;
    private final Tier nvm;
    private final Access access;
    private final PageList dQueue;
    private final NvmQueue nQueue;
    private final ModifiedRanges modified;
    private final int undoLimit;

    public Fslru(
            Cache cache,
            @Parameter(
                            name = "undo_limit",
                            defaultValue = "0.5",
                            min = 0,
                            max = 1,
                            help = "the largest share of a page that is updated in place, behind an undo copy")
                    double undoLimit) {
        dram = cache.dram();
        nvm = cache.nvm();
        access = cache.access();
        dQueue = new PageList(cache.pageCount());
        nQueue = new NvmQueue(cache);
        modified = new ModifiedRanges(cache.pageCount());
        this.undoLimit = Shares.of(undoLimit, cache.pageSize());
    }

    @Override
    public void read(int page) {
        if (isOnlyInNvm(page)) {
            nQueue.makeMostRecent(page);
            nvm.serve(page);
        } else {
            serveInDram(page);
        }
    }

    @Override
    public void write(int page) {
        if (isOnlyInNvm(page)) {
            nQueue.makeMostRecent(page);
            if (nQueue.state(page) != State.DURABLE) {
                nvm.serve(page);
                nQueue.mark(page, State.DIRTY);
                return;
            }
            makeRoomInDram();
            dram.copy(page, nvm);
        }
        serveInDram(page);
        modified.cover(page, access.offset(), access.length());
    }

    @Override
    public void sync(int page) {
        if (modified.contains(page)) {
            toNvm(page);
        }
        nQueue.makeDurableIfDirty(page);
    }

    @Override
    public void remove(int page) {
        dQueue.remove(page);
        nQueue.remove(page);
        modified.clear(page);
    }

    private boolean isOnlyInNvm(int page) {
        return nvm.holds(page) && !dram.holds(page);
    }

    private void serveInDram(int page) {
        if (!dram.holds(page)) {
            makeRoomInDram();
            dram.fetch(page);
        }
        dQueue.moveToLast(page);
        dram.serve(page);
    }

    private void makeRoomInDram() {
        if (dram.isFull()) {
            int victim = dQueue.removeFirst();
            if (modified.contains(victim) || !nvm.holds(victim)) {
                toNvm(victim);
            }
            dram.drop(victim);
        }
    }

    private void toNvm(int page) {
        nQueue.freeFrame(page, access.page());
        if (nvm.holds(page)) {
            atomicUpdate(page);
            nQueue.mark(page, State.DURABLE);
        } else {
            nvm.copy(page, dram);
            nQueue.mark(page, modified.contains(page) ? State.DIRTY : State.CLEAN);
        }
        nQueue.makeMostRecent(page);
        modified.clear(page);
    }

    private void atomicUpdate(int page) {
        int offset = modified.offset(page);
        int length = modified.length(page);
        if (length <= undoLimit) {
            nvm.saveUndo(page, offset, length);
            nvm.copyRange(page, dram, offset, length);
        } else {
            nvm.copyOutOfPlace(page, dram);
        }
    }
}
