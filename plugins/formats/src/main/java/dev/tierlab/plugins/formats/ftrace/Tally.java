package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.api.trace.TraceSink;
import java.util.Locale;

/** Counts the pages that one level of events reads and writes. */
final class Tally implements TraceSink {
    /** Journals, metadata and the cache make the levels differ, but seldom by more than this. */
    private static final int MOST_AMPLIFICATION = 10;

    private long read;
    private long written;

    /** Whether this level accounts for the reads, and for the writes, that the other shows. */
    boolean covers(Tally other) {
        return read * MOST_AMPLIFICATION >= other.read && written * MOST_AMPLIFICATION >= other.written;
    }

    long pages() {
        return read + written;
    }

    @Override
    public int file(String name) {
        return 0;
    }

    @Override
    public int addressSpace(String name) {
        return 0;
    }

    @Override
    public void read(long timeUs, int file, long offset, long size) {
        read += pages(offset, size);
    }

    @Override
    public void write(long timeUs, int file, long offset, long size) {
        written += pages(offset, size);
    }

    @Override
    public void sync(long timeUs, int file) {}

    @Override
    public void delete(long timeUs, int file) {}

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d pages read and %,d written", read, written);
    }

    private static long pages(long offset, long size) {
        return (offset + size - 1) / FileEvents.PAGE_BYTES - offset / FileEvents.PAGE_BYTES + 1;
    }
}
