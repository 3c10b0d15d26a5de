package dev.tierlab.plugins.formats.mobigen;

/**
 * A call that counts.
 *
 * @param offset for an open or an unlink, the number of its path
 * @param bytes for an open, the number of its flags
 */
record Step(long timeUs, Kind kind, long descriptor, long offset, long bytes) {
    enum Kind {
        OPEN,
        CLOSE,
        UNLINK,
        READ,
        WRITE,
        SYNC,
        DATASYNC
    }
}
