package dev.tierlab.plugins.formats.oracle;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.PageReads;
import dev.tierlab.api.trace.TraceSink;

/** A page for each 64-bit id. The bits that do not fit a byte offset choose the file. */
final class ObjectPages {
    private static final int OFFSET_BITS = 62;
    private static final int REMEMBERED_FILES = 1 << 16;

    private final TraceSink sink;
    private final int pageSize;
    private final int pageBits;
    private final int[] handlePlusOne = new int[REMEMBERED_FILES];

    ObjectPages(TraceSink sink, int pageSize) {
        this.sink = sink;
        this.pageSize = pageSize;
        this.pageBits = OFFSET_BITS - Integer.numberOfTrailingZeros(pageSize);
    }

    void request(Operation op, long timeUs, long id) {
        sink.request(op, timeUs, handleOf(id), numberOf(id) * pageSize, pageSize);
    }

    /** Reads of ids that are all {@linkplain #inOneFile in one file}. It overwrites them. */
    void readAll(long timeUs, long[] ids, int count) {
        int handle = handleOf(ids[0]);
        for (int i = 0; i < count; i++) {
            ids[i] = numberOf(ids[i]);
        }
        PageReads.send(sink, timeUs, handle, ids, count, pageSize);
    }

    boolean inOneFile(long id, long other) {
        return (id ^ other) >>> pageBits == 0;
    }

    private long numberOf(long id) {
        return id & ((1L << pageBits) - 1);
    }

    private int handleOf(long id) {
        long top = id >>> pageBits;
        int file = top < REMEMBERED_FILES ? handlePlusOne[(int) top] - 1 : -1;
        return file >= 0 ? file : open(top);
    }

    private int open(long top) {
        int file = sink.file(top == 0 ? "objects" : "objects#" + top);
        if (top < REMEMBERED_FILES) {
            handlePlusOne[(int) top] = file + 1;
        }
        return file;
    }
}
