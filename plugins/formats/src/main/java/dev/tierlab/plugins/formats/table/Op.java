package dev.tierlab.plugins.formats.table;

import dev.tierlab.api.trace.Operation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a row does. */
public enum Op {
    READ(Operation.READ),
    WRITE(Operation.WRITE),
    /** A read of the address space that the row names. */
    LOAD(Operation.READ),
    STORE(Operation.WRITE),
    SYNC(Operation.SYNC),
    DELETE(Operation.DELETE),
    CREATE(Operation.CREATE),
    SIZE(Operation.SIZE),
    TRUNCATE(Operation.TRUNCATE),
    PUNCH(Operation.PUNCH),
    WRITEOUT(Operation.WRITEOUT),
    DATASYNC(Operation.DATASYNC),
    MSYNC(Operation.MSYNC),
    DIRECT_READ(Operation.DIRECT_READ),
    DIRECT_WRITE(Operation.DIRECT_WRITE),
    /** A sync of the device, and then a write. */
    FLUSH_AND_WRITE(Operation.WRITE),
    /** A write, and then a sync of the device. */
    FORCED_WRITE(Operation.WRITE),
    /** No request: its word is {@link #UNSEEN_PREFIX} and a way of doing I/O that the trace lacks. */
    UNSEEN(null),
    SKIP(null);

    public static final String UNSEEN_PREFIX = "unseen:";

    private final @Nullable Operation operation;

    Op(@Nullable Operation operation) {
        this.operation = operation;
    }

    /** Only for a row that is a request. */
    Operation operation() {
        return Objects.requireNonNull(operation);
    }
}
