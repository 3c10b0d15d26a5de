package dev.tierlab.plugins.formats.csv;

import dev.tierlab.api.trace.Operation;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a row does, with the common words and SCSI op codes for it. */
enum Op {
    READ(Operation.READ, "read|r|rd|get|gets|r[asm]{1,3}|(0x)?(08|28|a8|88)"),
    WRITE(Operation.WRITE, "write|w|wr|put|set|w[sm]{1,2}|(0x)?(0a|2a|aa|8a)"),
    LOAD(Operation.READ, "load"),
    STORE(Operation.WRITE, "store"),
    SYNC(Operation.SYNC, "sync|fsync|flush|(0x)?(35|91)"),
    DELETE(Operation.DELETE, "delete|unlink"),
    CREATE(Operation.CREATE, "create"),
    SIZE(Operation.SIZE, "size"),
    TRUNCATE(Operation.TRUNCATE, "truncate"),
    PUNCH(Operation.PUNCH, "punch"),
    WRITEOUT(Operation.WRITEOUT, "writeout"),
    DATASYNC(Operation.DATASYNC, "f?datasync"),
    MSYNC(Operation.MSYNC, "msync"),
    DIRECT_READ(Operation.DIRECT_READ, "direct_read"),
    DIRECT_WRITE(Operation.DIRECT_WRITE, "direct_write"),
    UNSEEN(null, NativeCsvWriter.UNSEEN + "\\w+"),
    SKIP(null, "trim|discard|unmap");

    private final @Nullable Operation operation;
    private final String words;

    Op(@Nullable Operation operation, String words) {
        this.operation = operation;
        this.words = words;
    }

    /** Only for a row that is a request. */
    Operation operation() {
        return Objects.requireNonNull(operation);
    }

    /** The user's word for it comes first. Nothing but a column's name says which of 0 and 1 is the read. */
    static Optional<Op> of(String text, Mapping mapping) {
        String word = text.toLowerCase(Locale.ROOT);
        return first(op -> op.isOption()
                        && mapping.options().list(op.option()).stream().anyMatch(text::equalsIgnoreCase))
                .or(() -> first(op -> word.matches(op.words)))
                .or(() -> flag(word, mapping.opName()));
    }

    private static Optional<Op> flag(String word, String column) {
        if (!column.matches("is(read|write)") || !word.matches("0|1|false|true")) {
            return Optional.empty();
        }
        return Optional.of(word.matches("1|true") == column.equals("iswrite") ? WRITE : READ);
    }

    private static Optional<Op> first(Predicate<Op> test) {
        return Arrays.stream(values()).filter(test).findFirst();
    }

    private boolean isOption() {
        // The option size names a column.
        return this != SIZE && Options.HELP.containsKey(option());
    }

    private String option() {
        return name().toLowerCase(Locale.ROOT);
    }
}
