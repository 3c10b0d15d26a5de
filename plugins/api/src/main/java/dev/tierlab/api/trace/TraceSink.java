package dev.tierlab.api.trace;

/**
 * Takes a trace's requests, in order. Times are whole microseconds from any origin; offsets and sizes are bytes. Either
 * every request has a time, or all have {@link #NO_TIME}.
 */
public interface TraceSink {
    long NO_TIME = Long.MIN_VALUE;

    /** For {@link #sync}: every file. */
    int ALL_FILES = -1;

    /** The largest request, in bytes. */
    long MAX_REQUEST_SIZE = 4L << 30;

    /** The handle for a file or a block device. The same name always gives the same handle. */
    int file(String name);

    /**
     * The handle for a process's memory. Pages of it that are ever written are anonymous and live on the swap device;
     * the others are pages of a mapped file.
     */
    int addressSpace(String name);

    void read(long timeUs, int file, long offset, long size);

    void write(long timeUs, int file, long offset, long size);

    /** Makes the modified pages of a file, or of {@link #ALL_FILES}, durable. */
    void sync(long timeUs, int file);

    /** The file is gone, and its pages with it. */
    void delete(long timeUs, int file);

    /** A {@link #write} or a {@link #read}. */
    default void access(boolean write, long timeUs, int file, long offset, long size) {
        if (write) {
            write(timeUs, file, offset, size);
        } else {
            read(timeUs, file, offset, size);
        }
    }

    /**
     * Any request. A sink that does not override this gets its {@linkplain Operation#basic basic} kind through one of
     * the methods above, or nothing if it has none.
     */
    default void request(Operation op, long timeUs, int file, long offset, long size) {
        switch (op.basic(size)) {
            case READ -> read(timeUs, file, offset, size);
            case WRITE -> write(timeUs, file, offset, size);
            case SYNC -> sync(timeUs, file);
            case DELETE -> delete(timeUs, file);
            default -> {}
        }
    }

    /**
     * Notes that the trace lacks some I/O, which its results then say.
     *
     * @param way how that I/O was done, in lower-case letters, digits and underscores, such as {@code mmap}
     * @param fileName empty if it is not known
     */
    default void unseen(String way, String fileName) {}
}
