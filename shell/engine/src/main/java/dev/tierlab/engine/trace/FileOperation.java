package dev.tierlab.engine.trace;

import dev.tierlab.api.trace.Operation;
import java.nio.LongBuffer;
import java.util.List;

/**
 * A request that is no read, write, plain sync or delete, and the pages that it reaches.
 *
 * @param sizeBefore the file's size until now, or {@link FileSizes#UNKNOWN}
 */
public record FileOperation(Operation op, int file, long offset, long size, long sizeBefore) {
    /** How many longs it is kept in. */
    static final int WORDS = 4;

    /** By their codes, which checksums and stored traces hold. */
    private static final List<Operation> OPERATIONS = List.of(Operation.values());

    /** Whether words that come from a file have one here. */
    static boolean isAt(LongBuffer words, int at) {
        return at + WORDS <= words.limit() && words.get(at) >>> 32 < OPERATIONS.size();
    }

    static FileOperation readFrom(LongBuffer words, int at) {
        long first = words.get(at);
        return new FileOperation(
                OPERATIONS.get((int) (first >>> 32)),
                (int) first,
                words.get(at + 1),
                words.get(at + 2),
                words.get(at + 3));
    }

    void writeTo(long[] words, int at) {
        words[at] = (long) op.ordinal() << 32 | file;
        words[at + 1] = offset;
        words[at + 2] = size;
        words[at + 3] = sizeBefore;
    }

    public Operation basic() {
        return op.basic(size);
    }

    /** The pages that have no data from now on. One that keeps some is not among them. */
    public Extent discarded(int pageSize) {
        return switch (op) {
            case CREATE, SIZE, TRUNCATE -> new Extent(file, pagesFor(size, pageSize), Extent.END);
            case PUNCH ->
                new Extent(
                        file,
                        pagesFor(offset, pageSize),
                        offset + size >= sizeBefore ? Extent.END : (offset + size) / pageSize);
            default -> Extent.EMPTY;
        };
    }

    /** The pages that someone outside the trace has added, if the file is found to be longer than it was. */
    public Extent added(int pageSize) {
        return op == Operation.SIZE && size > sizeBefore
                ? new Extent(file, pagesFor(sizeBefore, pageSize), pagesFor(size, pageSize))
                : Extent.EMPTY;
    }

    /** The pages that a sync or a write-out covers. */
    public Extent flushed(int pageSize) {
        return new Extent(file, offset / pageSize, size == 0 ? Extent.END : pagesFor(offset + size, pageSize));
    }

    private static long pagesFor(long bytes, int pageSize) {
        return -Math.floorDiv(-bytes, pageSize);
    }
}
