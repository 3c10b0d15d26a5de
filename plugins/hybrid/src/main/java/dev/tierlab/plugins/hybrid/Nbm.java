package dev.tierlab.plugins.hybrid;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.collect.PageHeap;
import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Needs;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Tier;
import org.pf4j.Extension;

/**
 * Separate read and write histories. DRAM holds only clean pages and evicts by last read; NVM holds only dirty pages
 * and evicts by last write, so a sync has nothing to do. A page that leaves NVM moves to DRAM if it was read recently
 * enough.
 */
@Extension
@PolicyInfo(
        name = "nbm",
        summary = "Clean pages in DRAM by last read, dirty pages in NVM by last write",
        source = "\"Buffer Cache Management based on Nonvolatile Memory to Improve the Performance of Smartphone "
                + "Storage\", Journal of the Institute of Internet, Broadcasting and Communication 16(3), 2016",
        needs = Needs.DRAM_AND_NVM)
public final class Nbm implements Policy {
    private static final long NEVER_READ = 0;

    private final Tier dram;
    private final Tier nvm;
    private final PageList writeList;
    private final long[] lastRead;
    private final boolean fillFreeDram;
    private final boolean alwaysDisplace;
    private long reads;

    // DRAM's part of the read list. A page from NVM joins it in the middle, so it waits in a heap until it is read.
    private final PageList readInDram;
    private final PageHeap movedFromNvm;

    public Nbm(
            Cache cache,
            @Parameter(
                            name = "fill_free_dram",
                            defaultValue = "true",
                            help = "whether a page that was read and leaves NVM takes a free DRAM frame")
                    boolean fillFreeDram,
            @Parameter(
                            name = "always_displace",
                            defaultValue = "false",
                            help = "whether such a page displaces a DRAM page even if that was read later")
                    boolean alwaysDisplace) {
        this.fillFreeDram = fillFreeDram;
        this.alwaysDisplace = alwaysDisplace;
        dram = cache.dram();
        nvm = cache.nvm();
        writeList = new PageList(cache.pageCount());
        lastRead = new long[cache.pageCount()];
        readInDram = new PageList(cache.pageCount());
        movedFromNvm = new PageHeap(cache.pageCount());
    }

    @Override
    public void read(int page) {
        lastRead[page] = ++reads;
        if (nvm.holds(page)) {
            nvm.serve(page);
            return;
        }
        if (!dram.holds(page)) {
            if (dram.isFull()) {
                dropFromDram(leastRecentlyRead());
            }
            dram.fetch(page);
        } else if (!readInDram.contains(page)) {
            movedFromNvm.remove(page);
        }
        readInDram.moveToLast(page);
        dram.serve(page);
    }

    @Override
    public void write(int page) {
        if (!nvm.holds(page)) {
            bringIntoNvm(page);
        }
        writeList.moveToLast(page);
        nvm.serve(page);
    }

    @Override
    public void sync(int page) {}

    @Override
    public void remove(int page) {
        writeList.remove(page);
        leaveDramOrder(page);
    }

    private void bringIntoNvm(int page) {
        boolean inDram = dram.holds(page);
        if (inDram) {
            leaveDramOrder(page);
        }
        if (nvm.isFull()) {
            makeRoomInNvm();
        }
        if (inDram) {
            nvm.copy(page, dram);
            dram.drop(page);
        } else {
            lastRead[page] = NEVER_READ;
            nvm.fetch(page);
        }
    }

    private void makeRoomInNvm() {
        int victim = writeList.removeFirst();
        nvm.store(victim);
        if (lastRead[victim] != NEVER_READ && ((fillFreeDram && !dram.isFull()) || displaceOlderRead(victim))) {
            dram.copy(victim, nvm);
            movedFromNvm.put(victim, lastRead[victim]);
        }
        nvm.drop(victim);
    }

    private boolean displaceOlderRead(int page) {
        int oldest = leastRecentlyRead();
        if (oldest == NONE || (lastRead[oldest] > lastRead[page] && !alwaysDisplace)) {
            return false;
        }
        dropFromDram(oldest);
        return true;
    }

    private int leastRecentlyRead() {
        int listed = readInDram.first();
        int moved = movedFromNvm.first();
        return moved == NONE || (listed != NONE && lastRead[listed] < lastRead[moved]) ? listed : moved;
    }

    private void dropFromDram(int page) {
        leaveDramOrder(page);
        dram.drop(page);
    }

    private void leaveDramOrder(int page) {
        if (!readInDram.remove(page)) {
            movedFromNvm.remove(page);
        }
    }
}
