package dev.tierlab.plugins.linux;

import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import java.util.Arrays;
import org.pf4j.Extension;

/**
 * The multi-generational LRU, as it treats file pages that are read and written by system calls. Pages are evicted from
 * the oldest generation in the order they came. A reference moves no page, and only raises its tier; a tier is spared
 * for one more generation if its evicted pages come back more often than those that were used once.
 */
@Extension
@PolicyInfo(
        name = "mglru",
        summary = "Linux's multi-generational LRU, with tiers protected by their refaults",
        source = "Linux 6.12: mm/vmscan.c, mm/workingset.c and mm/swap.c")
public final class MultiGenLru implements Replacement {
    private static final int GENERATIONS = 4;

    /** The two youngest are never evicted from. */
    private static final int LEAST_GENERATIONS = 2;

    private static final int TIERS = 4;

    /** The first reference sets a flag and the second another, and two bits count three more. */
    private static final int MOST_REFERENCES = 5;

    /** Fewer refaults than a batch of reclaim say nothing. */
    private static final int BATCH = 64;

    private final References references;
    private final int batch;
    private final PageList[] generations = new PageList[GENERATIONS];
    private final byte[] generationOf;
    private final byte[] counts;

    /** For an evicted page: the oldest generation then, or 0. Its count is kept too. */
    private final long[] evictedIn;

    // By tier, halved at each new oldest generation.
    private final long[] refaults = new long[TIERS];
    private final long[] departures = new long[TIERS];

    private long oldest = 1;
    private long youngest = GENERATIONS;

    public MultiGenLru(Cache cache) {

        references = new References(cache);
        batch = (int) Math.ceil(BATCH * cache.sampleRate());
        Arrays.setAll(generations, unused -> new PageList(cache.pageCount()));
        generationOf = new byte[cache.pageCount()];
        counts = new byte[cache.pageCount()];

        evictedIn = new long[cache.pageCount()];
    }

    @Override
    public void hit(int page) {
        if (references.isReference(page) && counts[page] < MOST_REFERENCES) {
            counts[page]++;
        }
    }

    @Override
    public void prefetchUsed(int page) {
        hit(page);
    }

    @Override
    public void insert(int page) {
        boolean refault = evictedIn[page] == oldest && references.mayRefault(page);
        if (refault) {
            refaults[tierOf(page)]++;
        }
        // A page that was among the hottest gets its count back, all but the first flag.
        counts[page] = (byte) (refault && counts[page] >= MOST_REFERENCES - 1 ? MOST_REFERENCES : 0);
        evictedIn[page] = 0;

        place(page, oldest + LEAST_GENERATIONS >= youngest ? oldest : oldest + 1)
                .addLast(page);
        hit(page);
    }

    @Override
    public int evict() {
        while (true) {
            age();
            int page = listOf(oldest).removeFirst();
            int tier = tierOf(page);
            if (tier > lastUnprotectedTier() || counts[page] == MOST_REFERENCES) {
                departures[tier]++;
                counts[page] = 0;
                place(page, oldest + 1).addFirst(page);

            } else {
                departures[tier]++;
                evictedIn[page] = oldest;
                return page;
            }
        }
    }

    @Override
    public void remove(int page) {
        generations[generationOf[page]].remove(page);
    }

    /**
     * Drops the oldest generations that are empty, and starts a new one where there are too few, or they are uneven.
     */
    private void age() {
        while (true) {
            long count = youngest - oldest + 1;
            int size = listOf(oldest).size();
            if (count == LEAST_GENERATIONS || (count == LEAST_GENERATIONS + 1 && isUneven())) {
                youngest++;
            } else if (size == 0) {
                oldest++;
                for (int tier = 0; tier < TIERS; tier++) {
                    refaults[tier] /= 2;
                    departures[tier] /= 2;
                }
            } else {
                return;
            }
        }
    }

    private boolean isUneven() {
        long total = 0;
        for (PageList generation : generations) {
            total += generation.size();
        }
        return (long) listOf(youngest).size() * LEAST_GENERATIONS > total
                || (long) listOf(oldest).size() * GENERATIONS < total;
    }

    /** The tiers above it refault more than twice as often as the first. */
    private int lastUnprotectedTier() {
        int tier = 1;
        while (tier < TIERS
                && (refaults[tier] < batch
                        || refaults[tier] * (departures[0] + batch) <= (refaults[0] + 1) * departures[tier] * 2)) {
            tier++;
        }
        return tier - 1;
    }

    /** Up to one reference is tier 0, two are tier 1, three and four tier 2, and more tier 3. */
    private int tierOf(int page) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, counts[page] - 1));
    }

    private PageList place(int page, long generation) {
        generationOf[page] = (byte) (generation % GENERATIONS);
        return listOf(generation);
    }

    private PageList listOf(long generation) {
        return generations[(int) (generation % GENERATIONS)];
    }
}
