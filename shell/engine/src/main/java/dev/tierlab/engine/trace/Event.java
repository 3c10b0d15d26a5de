package dev.tierlab.engine.trace;

/**
 * The packing of one step of a replay into an int: 3 bits of kind under 29 bits of page or file. A read or write is one
 * event for each page it touches; any other request is one event. A page needs only 28 bits, so the top one is free to
 * mark a direct access, and a {@link FileOperation}. Stored {@link TraceImage}s hold this packing, so it cannot change.
 */
public final class Event {
    public static final int READ = 0;
    public static final int WRITE = 1;

    /** Added to a read or write for each page of the request after the first. */
    public static final int CONTINUED = 2;

    public static final int SYNC = 4;
    public static final int DELETE = 5;

    /** Added to a read or write of no bytes, which has a file and no page. */
    public static final int EMPTY = 6;

    /** Added to an access that passes the cache by. */
    static final int DIRECT = 1 << 31;

    /** Its subject is where its chunk keeps the {@link FileOperation}. */
    static final int FILE_OPERATION = 1 << 31 | EMPTY;

    /** The file of a sync of all files, and so one more than the largest page or file. */
    public static final int EVERY_FILE = (1 << 29) - 1;

    /** The {@link #range} that leaves nothing out. */
    public static final long WHOLE_PAGE = 0;

    private Event() {}

    static int of(int kind, int subject) {
        return subject << 3 | kind;
    }

    public static int kind(int event) {
        return event & 7;
    }

    /** The page of an access. */
    public static int page(int event) {
        return (event & ~DIRECT) >>> 3;
    }

    /** The page of an access through the cache, or the file of a sync, a delete or an empty request. */
    public static int subject(int event) {
        return event >>> 3;
    }

    public static boolean isAccess(int event) {
        return (event & SYNC) == 0;
    }

    public static boolean isCachedAccess(int event) {
        return (event & (SYNC | DIRECT)) == 0;
    }

    public static boolean isFileOperation(int event) {
        return (event & (DIRECT | 7)) == FILE_OPERATION;
    }

    /** Only for a read or a write. */
    public static boolean isWrite(int event) {
        return (event & WRITE) != 0;
    }

    public static boolean isCachedRead(int event) {
        return (event & (SYNC | WRITE | DIRECT)) == 0;
    }

    public static boolean startsRequest(int event) {
        return (event & (SYNC | CONTINUED)) != CONTINUED;
    }

    /** How many of the first events start a request. */
    static int requestsIn(int[] events, int count) {
        int continued = 0;
        for (int i = 0; i < count; i++) {
            continued += events[i] & ~(events[i] >> 1) & CONTINUED;
        }
        return count - continued / CONTINUED;
    }

    /** An access's range, as the bytes left out before and after it, so that a whole page is 0. */
    public static long range(int before, int after) {
        return (long) before << 32 | after;
    }

    public static int bytesBefore(long range) {
        return (int) (range >>> 32);
    }

    public static int bytesAfter(long range) {
        return (int) range;
    }
}
