package dev.tierlab.plugins.hybrid;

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
 * The FSLRU paper's baseline with NVM alone: one LRU list. A sync only marks pages durable, and from then on each write
 * to them is a copy on write of the whole page.
 */
@Extension
@PolicyInfo(
        name = "nvlru",
        summary = "LRU in NVM alone; synced pages are copied on write",
        source = Fslru.PAPER,
        needs = Needs.NVM,
        minNvmPages = 2)
public final class Nvlru implements Policy {
    private final Tier nvm;
    private final NvmQueue queue;
    private final Access access;
    private final int undoLimit;

    public Nvlru(
            Cache cache,
            @Parameter(
                            name = "undo_limit",
                            defaultValue = "0",
                            min = 0,
                            max = 1,
                            help = "the largest share of a durable page that is written in place, behind an undo copy")
                    double undoLimit) {
        access = cache.access();
        this.undoLimit = Shares.of(undoLimit, cache.pageSize());
        nvm = cache.nvm();
        queue = new NvmQueue(cache);
    }

    @Override
    public void read(int page) {
        touch(page);
        nvm.serve(page);
    }

    @Override
    public void write(int page) {
        touch(page);
        if (queue.state(page) == State.DURABLE) {
            writeAtomically(page);
        } else {
            nvm.serve(page);
            queue.mark(page, State.DIRTY);
        }
    }

    @Override
    public void sync(int page) {
        queue.makeDurableIfDirty(page);
    }

    @Override
    public void remove(int page) {
        queue.remove(page);
    }

    private void writeAtomically(int page) {
        queue.freeFrame(page, page);
        if (access.length() <= undoLimit) {
            nvm.saveUndo(page, access.offset(), access.length());
            nvm.serve(page);
        } else {
            nvm.serveOutOfPlace(page);
        }
    }

    private void touch(int page) {
        if (!nvm.holds(page)) {
            queue.freeFrame(page, page);
            nvm.fetch(page);
        }
        queue.makeMostRecent(page);
    }
}
