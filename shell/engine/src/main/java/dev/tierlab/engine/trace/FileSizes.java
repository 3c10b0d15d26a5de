package dev.tierlab.engine.trace;

import dev.tierlab.api.trace.Operation;
import java.util.Arrays;

/** Each file's size, as far as the requests so far have told it. */
public final class FileSizes {
    /** The largest size, so that no write changes it. */
    public static final long UNKNOWN = Long.MAX_VALUE;

    private long[] sizes = new long[0];

    public long of(int file) {
        return file < sizes.length ? sizes[file] : UNKNOWN;
    }

    public void follow(Operation op, int file, long offset, long size) {
        switch (op) {
            case WRITE, DIRECT_WRITE -> written(file, size == 0 ? 0 : offset + size);
            case DELETE, CREATE, SIZE, TRUNCATE -> set(file, size);
            default -> {}
        }
    }

    void written(int file, long end) {
        if (end > of(file)) {
            sizes[file] = end;
        }
    }

    private void set(int file, long size) {
        int known = sizes.length;
        if (file >= known) {
            sizes = Arrays.copyOf(sizes, 2 * file + 1);
            Arrays.fill(sizes, known, sizes.length, UNKNOWN);
        }
        sizes[file] = size;
    }
}
