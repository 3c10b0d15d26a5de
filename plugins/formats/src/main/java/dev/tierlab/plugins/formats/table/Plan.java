package dev.tierlab.plugins.formats.table;

import dev.tierlab.plugins.formats.text.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to turn the rows of one table into requests.
 *
 * @param columns several of files, or of ids, make one name together. A second one of offsets is a write that follows
 *     the row's request. With none of ops, every row is a read
 * @param file the name of the one file, if no column gives it, or {@link #MEMORY}
 * @param size the bytes in a request, if no column gives them, and the bytes that an id stands for
 * @param sizeRule corrects or refuses what a column gives as the size
 * @param skipsEmpty whether a read or write of size 0 is left out
 */
public record Plan(
        List<Column> columns,
        Vocabulary ops,
        String file,
        long size,
        @Nullable LongUnaryOperator sizeRule,
        boolean skipsEmpty) {
    /** As the file: offsets are addresses in a process's memory. */
    static final String MEMORY = "memory";

    List<Column> all(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    @Nullable
    Column first(Role role) {
        return all(role).isEmpty() ? null : all(role).get(0);
    }

    int[] fields(Role role) {
        return all(role).stream().mapToInt(Column::field).toArray();
    }

    /** The plan for a row in which the phrase at this field takes up so many fields more. */
    Plan stretched(int phrase, int more) {
        List<Column> moved = new ArrayList<>();
        for (Column column : columns) {
            int last = column.field() + (column.field() >= phrase ? more : 0);
            for (int field = column.field() > phrase ? last : column.field(); field <= last; field++) {
                moved.add(column.at(field));
            }
        }
        // Ids are numbered apart for each length.
        return new Plan(moved, ops, file + "#" + more, size, sizeRule, skipsEmpty);
    }
}
