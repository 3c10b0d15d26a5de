package dev.tierlab.plugins.formats.text;

import dev.tierlab.api.trace.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A line read as the names of columns. */
public record Header(List<ColumnName> columns) {
    public static final Header NONE = new Header(List.of());

    /** It is {@link #NONE} for a line with a number in it. */
    public static Header of(Fields row) {
        return of(IntStream.range(0, row.count()).mapToObj(row::text).toList());
    }

    public static Header of(List<String> cells) {
        return cells.stream().anyMatch(Cells::isNumber)
                ? NONE
                : new Header(cells.stream().map(ColumnName::of).toList());
    }

    /** The indexes of the columns that pass a test. */
    public int[] where(Predicate<ColumnName> test) {
        return IntStream.range(0, columns.size())
                .filter(i -> test.test(columns.get(i)))
                .toArray();
    }

    public boolean has(String... plainNames) {
        return Arrays.stream(plainNames)
                .allMatch(name -> where(column -> column.plain().equals(name)).length > 0);
    }

    public boolean has(Role role) {
        return where(column -> column.role() == role).length > 0;
    }

    /** How many of its names are common ones. */
    public int known() {
        return where(column -> column.role() != null).length;
    }

    /** Whether it names this many columns, most of them commonly, so that it says what they hold. */
    public boolean describes(int count) {
        return columns.size() == count && 2 * known() >= count;
    }
}
