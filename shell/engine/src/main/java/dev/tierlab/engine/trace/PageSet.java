package dev.tierlab.engine.trace;

import static dev.tierlab.api.collect.PageList.NONE;

import java.util.Arrays;

/** A set of pages in file order. Taking those of a file, or of a part of one, costs only the pages that are there. */
public final class PageSet {
    private static final int WORD_SHIFT = 6;

    private final FileOrder order;

    /** A bit for each rank, and on each level above it a bit for each word below that is not 0. */
    private final long[][] levels;

    public PageSet(PagedTrace trace) {
        order = trace.fileOrder();
        int count = trace.pages().count();
        levels = new long[(Integer.SIZE - Integer.numberOfLeadingZeros(count)) / WORD_SHIFT + 1][];
        Arrays.setAll(levels, level -> new long[(count >>> (WORD_SHIFT * (level + 1))) + 1]);
    }

    public void add(int page) {
        int index = order.rankOf(page);
        for (long[] words : levels) {
            long before = words[index >>> WORD_SHIFT];
            words[index >>> WORD_SHIFT] = before | (1L << index);
            if (before != 0) {
                return;
            }
            index >>>= WORD_SHIFT;
        }
    }

    public void remove(int page) {
        removeRank(order.rankOf(page));
    }

    private void removeRank(int rank) {
        int index = rank;
        for (long[] words : levels) {
            words[index >>> WORD_SHIFT] &= ~(1L << index);
            if (words[index >>> WORD_SHIFT] != 0) {
                return;
            }
            index >>>= WORD_SHIFT;
        }
    }

    /** Removes the first page of those ranks and returns it, or NONE. */
    public int poll(FileOrder.Ranks ranks) {
        int rank = next(0, ranks.from());
        if (rank == NONE || rank >= ranks.to()) {
            return NONE;
        }
        removeRank(rank);
        return order.pageAt(rank);
    }

    private int next(int level, int from) {
        int word = from >>> WORD_SHIFT;
        if (level == levels.length || word >= levels[level].length) {
            return NONE;
        }
        long bits = levels[level][word] & (-1L << from);
        if (bits == 0) {
            word = next(level + 1, word + 1);
            if (word == NONE) {
                return NONE;
            }
            bits = levels[level][word];
        }
        return (word << WORD_SHIFT) + Long.numberOfTrailingZeros(bits);
    }
}
