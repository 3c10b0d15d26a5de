package dev.tierlab.plugins.hybrid;

import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Needs;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Pool;
import dev.tierlab.api.policy.Tier;
import org.pf4j.Extension;

/**
 * CLOCK with dirty bits and write frequency. No write is served in NVM: a written page moves to DRAM, and stays while
 * the {@link WriteClock} expects more writes. NVM takes the read misses and what DRAM gives up, and is a plain CLOCK.
 */
@Extension
@PolicyInfo(
        name = "clock-dwf",
        summary = "Serves all writes in DRAM, which keeps the pages written most; the rest are a CLOCK in NVM",
        source = "Lee, Bahn and Noh, \"CLOCK-DWF: A Write-History-Aware Page Replacement Algorithm for Hybrid PCM and "
                + "DRAM Memory Architectures\", IEEE Transactions on Computers 63(9), 2014",
        needs = Needs.DRAM_AND_NVM,
        minNvmPages = 2)
public final class ClockDwf implements Policy {
    private final Tier dram;
    private final Tier nvm;
    private final Pool pool;
    private final WriteClock dramRing;
    private final PageList nvmRing;
    private final boolean[] referenced;

    /** Whether the page's NVM copy is the only home of synced data. */
    private final boolean[] synced;

    public ClockDwf(
            Cache cache,
            @Parameter(
                            name = "hot_factor",
                            defaultValue = "1",
                            min = 0,
                            help = "a page is hot if its write frequency is above this multiple of DRAM's mean")
                    double hotFactor,
            @Parameter(
                            name = "expiration",
                            defaultValue = "8",
                            min = 0,
                            max = 1000,
                            help = "the passes of the hand that a hot page survives without a write")
                    int expiration) {
        dram = cache.dram();
        nvm = cache.nvm();
        pool = cache.pool();
        dramRing = new WriteClock(cache.pageCount(), hotFactor, expiration);
        nvmRing = new PageList(cache.pageCount());
        referenced = new boolean[cache.pageCount()];
        synced = new boolean[cache.pageCount()];
    }

    @Override
    public void read(int page) {
        if (nvm.holds(page)) {
            referenced[page] = true;
        } else if (!dram.holds(page)) {
            enterNvmRing(page);
            nvm.fetch(page);
        }
        pool.serve(page);
    }

    @Override
    public void write(int page) {
        if (!dram.holds(page)) {
            bringIntoDram(page);
        }
        dramRing.recordWrite(page);
        dram.serve(page);
    }

    @Override
    public void sync(int page) {
        synced[page] = !pool.sync(page);
    }

    @Override
    public void remove(int page) {
        dramRing.remove(page);
        nvmRing.remove(page);
    }

    private void bringIntoDram(int page) {
        // Off the ring first, so that making room cannot evict it.
        boolean inNvm = nvmRing.remove(page);
        if (dram.isFull()) {
            int cold = dramRing.removeCold();
            enterNvmRing(cold);
            nvm.copy(cold, dram);
            dram.drop(cold);
        }
        if (inNvm) {
            dram.copy(page, nvm);
            if (synced[page]) {
                nvm.store(page);
            }
            nvm.drop(page);
        } else {
            dram.fetch(page);
        }
    }

    /** Frees a frame for the page and puts it behind the hand. */
    private void enterNvmRing(int page) {
        if (nvm.isFull()) {
            for (int passed = nvmRing.first(); referenced[passed]; passed = nvmRing.first()) {
                referenced[passed] = false;
                nvmRing.moveToLast(passed);
            }
            pool.evict(nvmRing.removeFirst());
        }
        nvmRing.addLast(page);
        referenced[page] = false;
        synced[page] = false;
    }
}
