package dev.tierlab.plugins.hybrid;

import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.policy.Access;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Needs;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Tier;
import org.pf4j.Extension;

/**
 * Selective flushing. DRAM is an LRU cache that serves every access. A flush sends the pages that are written often to
 * a small NVM, which absorbs their later flushes, and the others straight to storage.
 */
@Extension
@PolicyInfo(
        name = "selective-flush",
        summary = "Flushes often written pages to NVM and the others to storage",
        source = "Lim and Bahn, \"Selective Flushing of Modified Data for Smartphone Buffer Cache Management\", "
                + "IEEE CSDE 2021",
        needs = Needs.DRAM_AND_NVM,
        minNvmPages = 2)
public final class SelectiveFlush implements Policy {
    private final Tier dram;
    private final Tier nvm;
    private final Access access;
    private final PageList dramByRecency;
    private final PageList nvmByFlush;
    private final boolean[] unflushed;
    private final int[] writesUntilHot;
    private final int hotWrites;
    private final boolean refreshOnHit;

    public SelectiveFlush(
            Cache cache,
            @Parameter(
                            name = "hot_writes",
                            defaultValue = "2",
                            min = 1,
                            help = "the writes since it entered DRAM from which a page is flushed to NVM")
                    int hotWrites,
            @Parameter(
                            name = "refresh_on_hit",
                            defaultValue = "false",
                            help = "whether a page found only in NVM becomes the most recent there")
                    boolean refreshOnHit) {
        this.hotWrites = hotWrites;
        this.refreshOnHit = refreshOnHit;
        dram = cache.dram();
        nvm = cache.nvm();
        access = cache.access();
        dramByRecency = new PageList(cache.pageCount());
        nvmByFlush = new PageList(cache.pageCount());
        unflushed = new boolean[cache.pageCount()];
        writesUntilHot = new int[cache.pageCount()];
    }

    @Override
    public void read(int page) {
        if (!dram.holds(page)) {
            bringIntoDram(page);
        }
        dramByRecency.moveToLast(page);
        dram.serve(page);
    }

    @Override
    public void write(int page) {
        read(page);
        unflushed[page] = true;
        writesUntilHot[page] = Math.max(0, writesUntilHot[page] - 1);
    }

    @Override
    public void sync(int page) {
        flush(page);
    }

    @Override
    public void remove(int page) {
        dramByRecency.remove(page);
        nvmByFlush.remove(page);
        unflushed[page] = false;
    }

    private void bringIntoDram(int page) {
        if (dram.isFull()) {
            int victim = dramByRecency.removeFirst();
            flush(victim);
            dram.drop(victim);
        }
        if (nvm.holds(page)) {
            dram.copy(page, nvm);
            if (refreshOnHit) {
                nvmByFlush.moveToLast(page);
            }
        } else {
            dram.fetch(page);
        }
        writesUntilHot[page] = hotWrites;
    }

    private void flush(int page) {
        if (!unflushed[page]) {
            return;
        }
        unflushed[page] = false;
        if (!nvm.holds(page)) {
            if (writesUntilHot[page] > 0) {
                dram.store(page);
                return;
            }
            makeRoomInNvm();
        }
        nvm.copy(page, dram);
        nvmByFlush.moveToLast(page);
    }

    private void makeRoomInNvm() {
        if (nvm.isFull()) {
            int victim = nvmByFlush.firstExcept(access.page(), PageList.NONE);
            nvmByFlush.remove(victim);
            nvm.store(victim);
            nvm.drop(victim);
        }
    }
}
