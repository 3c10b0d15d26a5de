package dev.tierlab.plugins.hybrid;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.collect.PageLists;
import dev.tierlab.api.collect.Shares;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.device.Figure;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Needs;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Pool;
import org.pf4j.Extension;

/**
 * SPO-CLOCK: page reclamation that knows what a miss costs. Reads and writes of file pages and of anonymous pages each
 * have a {@link Region}, and a {@link RegionBalance} sizes the regions by the latency of the misses that they would
 * have saved. A page stays while it is on either ring of its kind.
 */
@Extension
@PolicyInfo(
        name = "spo-clock",
        summary = "Four CLOCK rings, for file and anonymous reads and writes, sized by what their misses cost",
        source = "Yoon, Cho and Bahn, \"Storage Type and Hot Partition Aware Page Reclamation for NVM Swap in "
                + "Smartphones\", Electronics 11(3), 2022",
        needs = Needs.DRAM)
public final class SpoClock implements Policy {
    // A region's number is a kind plus an operation.
    private static final int FILE = 0;
    private static final int ANONYMOUS = 2;
    private static final int READ = 0;
    private static final int WRITE = 1;

    private final Cache cache;
    private final Pool pool;
    private final Region[] regions = new Region[4];
    private final RegionBalance balance;
    private final boolean borrow;

    /** Each page's read bit, then its write bit. */
    private final boolean[] bits;

    public SpoClock(
            Cache cache,
            @Parameter(
                            name = "history",
                            defaultValue = "1",
                            min = 0,
                            help = "a region's target plus the most entries in its shadow, in cache sizes")
                    double history,
            @Parameter(
                            name = "decay",
                            defaultValue = "0.5",
                            min = 0,
                            max = 1,
                            help = "what the regions' scores of recent shadow hits are multiplied by as they age")
                    double decay,
            @Parameter(
                            name = "decay_period",
                            defaultValue = "1",
                            min = 0,
                            help = "the shadow hits from one ageing of the scores to the next, in cache sizes")
                    double decayPeriod,
            @Parameter(
                            name = "min_target",
                            defaultValue = "1",
                            min = 0,
                            help = "the target, in pages, at which a region gives up no more frames")
                    int minTarget,
            @Parameter(
                            name = "borrow",
                            defaultValue = "true",
                            help = "whether a region may outgrow its target into frames that others leave free")
                    boolean borrow) {
        this.cache = cache;
        this.borrow = borrow;
        pool = cache.pool();
        bits = new boolean[2 * cache.pageCount()];
        int size = cache.capacity();
        for (int operation = READ; operation <= WRITE; operation++) {
            // No page is of both kinds, so the two regions of an operation can share their links.
            PageLists lists = new PageLists(2 * Region.LISTS, cache.pageCount());
            for (int region = operation; region < regions.length; region += ANONYMOUS) {
                int target = size / regions.length + (region < size % regions.length ? 1 : 0);
                regions[region] =
                        new Region(lists, region / ANONYMOUS * Region.LISTS, target, Shares.of(history, size));
            }
        }
        double[] costs = {
            cost(cache, cache.storage(), false),
            cost(cache, cache.storage(), true),
            cost(cache, cache.swap(), false),
            cost(cache, cache.swap(), true)
        };
        int leastTarget = (int) Math.ceil(minTarget * cache.sampleRate());
        balance = new RegionBalance(regions, costs, decay, Shares.of(decayPeriod, size), leastTarget);
    }

    @Override
    public void read(int page) {
        access(page, READ);
    }

    @Override
    public void write(int page) {
        access(page, WRITE);
    }

    @Override
    public void sync(int page) {
        pool.sync(page);
    }

    @Override
    public void remove(int page) {
        regions[kindOf(page) + READ].leaveRing(page);
        regions[kindOf(page) + WRITE].leaveRing(page);
    }

    private void access(int page, int operation) {
        if (cache.isCached(page)) {
            bits[2 * page + operation] = true;
        } else {
            miss(page, kindOf(page) + operation);
        }
        pool.serve(page);
    }

    private void miss(int page, int region) {
        boolean inShadow = regions[region].leaveShadow(page);
        while (pool.isFull() || (!borrow && hasItsShare(region))) {
            reclaim(hasItsShare(region) ? region : furthestAboveTarget());
        }
        if (inShadow) {
            balance.shadowHit(region);
        }
        pool.admit(page);
        regions[region].putBehindHand(page);
        bits[2 * page + READ] = false;
        bits[2 * page + WRITE] = false;
    }

    private boolean hasItsShare(int region) {
        return !regions[region].isEmpty() && regions[region].excess() >= 0;
    }

    private int furthestAboveTarget() {
        int furthest = 0;
        for (int region = 1; region < regions.length; region++) {
            if (!regions[region].isEmpty()
                    && (regions[furthest].isEmpty() || regions[region].excess() > regions[furthest].excess())) {
                furthest = region;
            }
        }
        return furthest;
    }

    private void reclaim(int region) {
        Region own = regions[region];
        Region other = regions[region ^ WRITE];
        while (true) {
            int page = own.underHand();
            int ownBit = 2 * page + (region & WRITE);
            int otherBit = ownBit ^ WRITE;
            if (bits[otherBit] && !other.holds(page)) {
                bits[otherBit] = false;
                other.putBehindHand(page);
            }
            if (!bits[ownBit]) {
                own.moveToShadow(page);
                if (!other.holds(page)) {
                    pool.evict(page);
                }
                return;
            }
            bits[ownBit] = false;
            own.putBehindHand(page);
        }
    }

    private int kindOf(int page) {
        return cache.isAnonymous(page) ? ANONYMOUS : FILE;
    }

    private static double cost(Cache cache, Device device, boolean write) {
        double latency = cache.pageUs(device, write);
        if (Double.isNaN(latency)) {
            throw new BadInputException("spo-clock weighs misses by latency, but device '" + device.name() + "' has no "
                    + (write ? Figure.WRITE_US : Figure.READ_US));
        }
        return latency;
    }
}
