package dev.tierlab.engine.stack;

import dev.tierlab.engine.drive.Drive;
import dev.tierlab.engine.drive.Drives;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.metrics.ReplayStats;
import dev.tierlab.engine.pages.DirtyPages;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** What has happened in each cache of an {@link LruStack}, until it is handed over to that cache's own counts. */
public final class StackCounts {
    private static final List<WriteCause> CAUSES =
            List.of(WriteCause.EVICTION, WriteCause.SYNC, WriteCause.PERIODIC_FLUSH);

    /** Of the pages that live on one drive. */
    private static final class Traffic {
        /** By how many caches, from the smallest, loaded the page. */
        final long[] loads;

        /** By cause, then by cache. */
        final long[][] stores;

        final int[] dirty;

        Traffic(int cacheCount) {
            loads = new long[cacheCount + 1];
            stores = new long[WriteCause.values().length][cacheCount];
            dirty = new int[cacheCount];
        }
    }

    // By how many caches, from the smallest, missed.
    private final long[] reads;
    private final long[] writes;

    private final Traffic storage;
    private final Traffic swap;
    private final int[] atRiskPeaks;
    private final boolean swaps;

    public StackCounts(int cacheCount, boolean swaps) {
        this.swaps = swaps;
        reads = new long[cacheCount + 1];
        writes = new long[cacheCount + 1];
        storage = new Traffic(cacheCount);
        swap = new Traffic(cacheCount);
        atRiskPeaks = new int[cacheCount];
    }

    void accessed(boolean write, int cachesMissed) {
        (write ? writes : reads)[cachesMissed]++;
    }

    void loaded(boolean anonymous, int cachesMissed) {
        trafficOf(anonymous).loads[cachesMissed]++;
    }

    /** A page becomes dirty in the caches before this one. */
    void dirtied(boolean anonymous, int to) {
        int[] dirty = trafficOf(anonymous).dirty;
        for (int cache = 0; cache < to; cache++) {
            dirty[cache]++;
            if (storage.dirty[cache] > atRiskPeaks[cache]) {
                atRiskPeaks[cache] = storage.dirty[cache];
            }
        }
    }

    void stored(boolean anonymous, int from, int to, WriteCause cause) {
        int[] dirty = trafficOf(anonymous).dirty;
        long[] stores = trafficOf(anonymous).stores[cause.ordinal()];
        for (int cache = from; cache < to; cache++) {
            dirty[cache]--;
            stores[cache]++;
        }
    }

    /** A page is gone that was dirty in the caches from this one on. */
    void vanished(boolean anonymous, int from) {
        int[] dirty = trafficOf(anonymous).dirty;
        for (int cache = from; cache < dirty.length; cache++) {
            dirty[cache]--;
        }
    }

    public void handAccessesTo(List<ReplayStats> stats) {
        handOver(reads, false, stats);
        handOver(writes, true, stats);
    }

    public void handTrafficTo(List<Drives> drives) {
        handOver(storage, drives, Drives::storage);
        if (swaps) {
            handOver(swap, drives, Drives::swap);
        }
    }

    public DirtyPages dirtyPagesOf(int cache) {
        return new DirtyPages() {
            @Override
            public int dirtyCount() {
                return storage.dirty[cache] + swap.dirty[cache];
            }

            @Override
            public int dirtyAnonymousCount() {
                return swap.dirty[cache];
            }

            @Override
            public int atRiskPeak() {
                return atRiskPeaks[cache];
            }

            @Override
            public void resetCounts() {
                atRiskPeaks[cache] = storage.dirty[cache];
            }
        };
    }

    private static void handOver(long[] accesses, boolean write, List<ReplayStats> stats) {
        long all = Arrays.stream(accesses).sum();
        long hits = 0;
        for (int cache = 0; cache < stats.size(); cache++) {
            hits += accesses[cache];
            stats.get(cache).recordAccesses(write, hits, all - hits);
        }
        Arrays.fill(accesses, 0);
    }

    private static void handOver(Traffic traffic, List<Drives> drives, Function<Drives, Drive> which) {
        long loads = 0;
        for (int cache = drives.size() - 1; cache >= 0; cache--) {
            Drive drive = which.apply(drives.get(cache));
            loads += traffic.loads[cache + 1];
            traffic.loads[cache + 1] = 0;
            drive.countReads(loads);
            for (int i = 0; i < CAUSES.size(); i++) {
                long[] stores = traffic.stores[CAUSES.get(i).ordinal()];
                drive.countWrites(CAUSES.get(i), stores[cache]);
                stores[cache] = 0;
            }
        }
    }

    private Traffic trafficOf(boolean anonymous) {
        return anonymous ? swap : storage;
    }
}
