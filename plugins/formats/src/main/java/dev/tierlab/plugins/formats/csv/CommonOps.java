package dev.tierlab.plugins.formats.csv;

import dev.tierlab.plugins.formats.table.Op;
import dev.tierlab.plugins.formats.table.Vocabulary;
import dev.tierlab.plugins.formats.text.Cells;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's words for ops, and then the common words and SCSI op codes. */
record CommonOps(Options options, String columnName) implements Vocabulary {
    private static final List<Op> OPTIONS = List.of(Op.READ, Op.WRITE, Op.SYNC, Op.DELETE, Op.SKIP);

    @Override
    public @Nullable Op of(String text) {
        for (Op op : OPTIONS) {
            if (options.list(op.name().toLowerCase(Locale.ROOT)).stream().anyMatch(text::equalsIgnoreCase)) {
                return op;
            }
        }
        String word = text.toLowerCase(Locale.ROOT);
        return Stream.of(Op.values())
                .filter(op -> isWordFor(op, word))
                .findFirst()
                .orElse(flag(word));
    }

    @Override
    public String fault() {
        return "is not read, write, sync or delete; say what it is with --trace-option read=OP, write=OP or skip=OP";
    }

    /** Whether the cells are all words for ops, and so a column of them. Op codes could be any numbers. */
    boolean areOps(List<String> cells) {
        return !cells.isEmpty()
                && cells.stream().distinct().allMatch(cell -> !Cells.isDigits(cell) && of(cell) != null);
    }

    private static boolean isWordFor(Op op, String word) {
        return switch (op) {
            case READ -> word.matches("read|r|rd|get|gets|r[asm]{1,3}|(0x)?(08|28|a8|88)");
            case WRITE -> word.matches("write|w|wr|put|set|w[sm]{1,2}|(0x)?(0a|2a|aa|8a)");
            case SYNC -> word.matches("sync|fsync|flush|(0x)?(35|91)");
            case DELETE -> word.matches("delete|unlink");
            case DATASYNC -> word.matches("f?datasync");
            case UNSEEN -> word.matches(Op.UNSEEN_PREFIX + "\\w+");
            case SKIP -> word.matches("trim|discard|unmap");
            case FLUSH_AND_WRITE, FORCED_WRITE -> false;
            default -> word.equalsIgnoreCase(op.name());
        };
    }

    /** Nothing but a column's name says which of 0 and 1 is the read. */
    private @Nullable Op flag(String word) {
        if (!columnName.matches("is(read|write)") || !word.matches("0|1|false|true")) {
            return null;
        }
        return word.matches("1|true") == columnName.equals("iswrite") ? Op.WRITE : Op.READ;
    }
}
