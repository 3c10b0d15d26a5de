package dev.tierlab.plugins.formats.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tierlab.api.trace.Operation;
import java.util.List;

/** The constants of the binary format. A record is a tag of one kind and some flags, then what the flags announce. */
final class Layout {
    /** Version 1 is the same without {@link #OTHER}. Version 3 holds pages and not requests, so it is the engine's. */
    static final int VERSION = 2;

    /** The most bytes in a block's payload. */
    static final int MAX_BLOCK = 1 << 22;

    static final int KIND = 7;
    static final int READ = 0;
    static final int WRITE = 1;
    static final int SYNC = 2;
    static final int SYNC_ALL = 3;
    static final int DELETE = 4;
    static final int FILE_NAME = 5;
    static final int ADDRESS_SPACE_NAME = 6;

    /** A code comes after the time and the file: an index into {@link #OTHERS}, or {@link #UNSEEN}. */
    static final int OTHER = 7;

    static final List<Operation> OTHERS = List.of(
            Operation.CREATE,
            Operation.SIZE,
            Operation.TRUNCATE,
            Operation.PUNCH,
            Operation.WRITEOUT,
            Operation.DATASYNC,
            Operation.MSYNC,
            Operation.DIRECT_READ,
            Operation.DIRECT_WRITE);
    static final int UNSEEN = 127;

    static final int NEW_TIME = 8;
    static final int NEW_FILE = 16;
    static final int NEW_SIZE = 32;

    /** The request does not start where the last one to its file ended. */
    static final int SEEK = 64;

    /** The seek is in units of 4096 bytes. */
    static final int COARSE = 128;

    static final int COARSE_SHIFT = 12;

    private Layout() {}

    /** As PNG's, it shows whether a transfer has changed line endings or cut bytes to 7 bits. */
    static byte[] magic() {
        return "\u0089TLB\r\n\u001a\n".getBytes(ISO_8859_1);
    }
}
