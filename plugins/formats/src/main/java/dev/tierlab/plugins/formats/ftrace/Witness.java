package dev.tierlab.plugins.formats.ftrace;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A kind of file event. Several kinds tell of the same request, and each names the kind that it gives way to. */
enum Witness {
    /** No other kind tells of this. */
    SOLE,

    READ_CALL,
    ANDROID_READ(READ_CALL),
    PAGE_ADDED(ANDROID_READ),
    PAGE_READ(PAGE_ADDED),

    /** Of these three, the one that shows the most bytes counts. */
    PAGE_WRITE,
    WRITE_CALL,
    ANDROID_WRITE,

    DIRECT_EXIT,
    DIRECT_ENTER(DIRECT_EXIT),

    /** It tells {@code fdatasync} from {@code fsync}. */
    EXACT_SYNC,
    SYNC_ENTER(EXACT_SYNC),
    ANDROID_SYNC(SYNC_ENTER),
    SYNC_EXIT(ANDROID_SYNC),

    TRUNCATION,
    /** It gives the size in whole blocks. */
    BLOCKS_REMOVED(TRUNCATION),
    /** It does not tell a read from a write, so it only shows that the trace lacks something. */
    DIRECT_MAPPING,

    HOLE,
    FALLOCATE(HOLE),

    EVICTION,
    UNLINK_EXIT(EVICTION),
    UNLINK_ENTER(UNLINK_EXIT);

    static final Witness[] ALL = values();

    private final @Nullable Witness better;

    Witness() {
        this.better = null;
    }

    Witness(Witness better) {
        this.better = better;
    }

    boolean givesWayTo(Set<Witness> present) {
        return better != null && (present.contains(better) || better.givesWayTo(present));
    }

    boolean isWrite() {
        return this == PAGE_WRITE || this == WRITE_CALL || this == ANDROID_WRITE;
    }

    /** Whether it tells of direct I/O too, without saying so. */
    boolean isCall() {
        return this == READ_CALL || this == ANDROID_READ || this == WRITE_CALL || this == ANDROID_WRITE;
    }
}
