package dev.tierlab.workloads.sample;

import dev.tierlab.engine.trace.Extent;

/** The times that a file has lost pages, numbered from 1. Only the latest losses of a part are remembered. */
final class Cuts {
    private static final int REMEMBERED = 64;

    /** A ring of pairs: a first page, and the one after the last. */
    private long[] extents = {};

    private int count;
    private int lastOfAll;

    int count() {
        return count;
    }

    void add(long from, long to) {
        if (from == 0 && to == Extent.END) {
            lastOfAll = ++count;
            return;
        }
        if (extents.length == 0) {
            extents = new long[2 * REMEMBERED];
        }
        int at = 2 * (++count % REMEMBERED);
        extents[at] = from;
        extents[at + 1] = to;
    }

    /** Whether one after the first so many took the page. */
    boolean took(long page, int after) {
        boolean took = lastOfAll > after;
        for (int cut = count; !took && cut > Math.max(after, count - REMEMBERED); cut--) {
            int at = 2 * (cut % REMEMBERED);
            took = page >= extents[at] && page < extents[at + 1];
        }
        return took;
    }
}
