package dev.tierlab.engine.trace;

/** A file's pages from one number up to, and without, another. */
public record Extent(int file, long from, long to) {
    /** Beyond every page. */
    public static final long END = Long.MAX_VALUE;

    static final Extent EMPTY = new Extent(0, 0, 0);

    public boolean isEmpty() {
        return from >= to;
    }
}
