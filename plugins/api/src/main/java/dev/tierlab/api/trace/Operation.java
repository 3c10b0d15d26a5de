package dev.tierlab.api.trace;

import java.util.Locale;

/** What a request does to a file. One that has no range leaves its offset and size 0. */
public enum Operation {
    READ,
    WRITE,
    /** Makes the modified pages of a file, or of all files, durable. */
    SYNC,
    /** The file is gone: it has no name and is not open. */
    DELETE,
    /** The file is new and empty. */
    CREATE,
    /** The file is found to be {@code size} bytes long. */
    SIZE,
    /** The file is cut, or extended with zeros, to {@code size} bytes. */
    TRUNCATE,
    /** The range becomes a hole. */
    PUNCH,
    /** The range's modified pages are written, with no promise of durability. A size of 0 reaches to the end. */
    WRITEOUT,
    /** A sync of one file that may leave out metadata, as {@code fdatasync} does. */
    DATASYNC,
    /** A sync of a range. A size of 0 reaches to the end. */
    MSYNC,
    /** A read that passes the cache by. */
    DIRECT_READ,
    /** A write that passes the cache by. */
    DIRECT_WRITE;

    /**
     * Which of {@link #READ}, {@link #WRITE}, {@link #SYNC} and {@link #DELETE} a request of this size is a kind of, or
     * else this operation itself. A truncation to 0 is a kind of delete.
     */
    public Operation basic(long size) {
        return switch (this) {
            case DIRECT_READ -> READ;
            case DIRECT_WRITE -> WRITE;
            case DATASYNC, MSYNC -> SYNC;
            case TRUNCATE -> size == 0 ? DELETE : this;
            default -> this;
        };
    }

    /** Its word in native CSV and in scripts, such as {@code direct_read}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
