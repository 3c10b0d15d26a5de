package dev.tierlab.workloads.sample;

import dev.tierlab.engine.trace.Extent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the {@link Tally tallies} of a full trace, for each group of the sample and for the pages that are in none. It
 * remembers pages in small tables where a newcomer takes another's place. So its memory is fixed, and it still knows
 * the hot pages, which are those that a sample cannot speak for.
 */
final class Census {
    /** The group of the pages that are not sampled. */
    static final int LEFT_OUT = Sample.GROUPS;

    private static final int COLUMNS = Sample.GROUPS + 1;
    /** A direct write has dropped the page since. */
    private static final int OVERTAKEN = -1;

    private static final int SLOT_BITS = 14;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** What is known of one file or address space. */
    static final class File {
        /** Added to a page's number, it gives a key that no page of another file is likely to have. */
        final long salt;

        final boolean isAddressSpace;

        /** By group, the pages written since the last sync. */
        private final long[] unsynced = new long[COLUMNS];

        private boolean isListed;
        private long syncs;
        private final Cuts cuts = new Cuts();
        private boolean losesPages;

        File(long salt, boolean isAddressSpace) {
            this.salt = salt;
            this.isAddressSpace = isAddressSpace;
        }
    }

    /** By tally and then by group. */
    private final long[] counts = new long[Tally.values().length * COLUMNS];

    /** Two for each slot, the later first: a page's key, mixed with its file's syncs at the time of the write. */
    private final long[] lastWritten = new long[2 << SLOT_BITS];

    private final long[] lastAccessed = new long[1 << SLOT_BITS];
    /** The cuts of its file at that access, or {@link #OVERTAKEN}. */
    private final int[] cutsThen = new int[1 << SLOT_BITS];

    /** The files that were written since all were last synced. */
    private final List<File> written = new ArrayList<>();

    void access(boolean write, boolean overwrites, File file, long page, int group) {
        counts[(write ? Tally.WRITES : Tally.READS).ordinal() * COLUMNS + group]++;
        if (file.losesPages) {
            noteRebirth(file, page, overwrites, group);
        }
        if (write && !file.isAddressSpace) {
            noteWrite(file, file.salt + page, group);
        }
    }

    void directAccess(boolean write, File file, long page, int group) {
        file.losesPages |= write;
        if (write && lastAccessed[slotOf(file.salt + page)] == file.salt + page) {
            cutsThen[slotOf(file.salt + page)] = OVERTAKEN;
        }
        counts[(write ? Tally.WRITES : Tally.READS).ordinal() * COLUMNS + group]++;
        counts[(write ? Tally.DIRECT_WRITES : Tally.DIRECT_READS).ordinal() * COLUMNS + group]++;
    }

    void sync(File file, Tally cause) {
        for (int group = 0; group < COLUMNS; group++) {
            counts[cause.ordinal() * COLUMNS + group] += file.unsynced[group];
        }
        forgetWrites(file);
    }

    void syncAll(Tally cause) {
        for (File file : written) {
            sync(file, cause);
            file.isListed = false;
        }
        written.clear();
    }

    void delete(File file) {
        cut(file, 0, Extent.END);
        forgetWrites(file);
    }

    /** The pages from the first up to, and without, the second are gone. */
    void cut(File file, long from, long to) {
        file.cuts.add(from, to);
        file.losesPages = true;
    }

    /** The warm-up has ended. */
    void reset() {
        Arrays.fill(counts, 0);
    }

    /** Of the groups from the first up to, and without, the end. */
    Map<Tally, Long> tallies(int first, int end) {
        Map<Tally, Long> tallies = new EnumMap<>(Tally.class);
        for (Tally tally : Tally.values()) {
            int row = tally.ordinal() * COLUMNS;
            tallies.put(tally, Arrays.stream(counts, row + first, row + end).sum());
        }
        return tallies;
    }

    private void noteWrite(File file, long key, int group) {
        int slot = 2 * slotOf(key);
        long mark = key + file.syncs * GOLDEN;
        if (lastWritten[slot] != mark) {
            file.unsynced[group] += lastWritten[slot + 1] == mark ? 0 : 1;
            lastWritten[slot + 1] = lastWritten[slot];
            lastWritten[slot] = mark;
        }
        if (!file.isListed) {
            file.isListed = true;
            written.add(file);
        }
    }

    private void noteRebirth(File file, long page, boolean overwrites, int group) {
        long key = file.salt + page;
        int slot = slotOf(key);
        if (lastAccessed[slot] == key) {
            boolean overtaken = cutsThen[slot] == OVERTAKEN;
            if (overtaken || file.cuts.took(page, cutsThen[slot])) {
                counts[Tally.REBIRTHS.ordinal() * COLUMNS + group]++;
            }
            if (overtaken && !overwrites) {
                counts[Tally.REFETCHES.ordinal() * COLUMNS + group]++;
            }
        }
        lastAccessed[slot] = key;
        cutsThen[slot] = file.cuts.count();
    }

    private static void forgetWrites(File file) {
        Arrays.fill(file.unsynced, 0);
        file.syncs++;
    }

    private static int slotOf(long key) {
        return (int) ((key * GOLDEN) >>> (Long.SIZE - SLOT_BITS));
    }
}
