package dev.tierlab.core.internal.saving;

import dev.tierlab.core.internal.tables.ColumnValues;
import dev.tierlab.core.internal.tables.Highlights;
import dev.tierlab.core.internal.tables.Numbers;
import dev.tierlab.core.internal.tables.ResultColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.columns.Column;

/**
 * A table for a document, with the columns and the digits that a terminal shows.
 *
 * @param rows the heading first; every cell is escaped, and padded so that the source reads well too
 */
record Typesetting(List<Boolean> numeric, List<List<String>> rows) {
    private static final int MIN_WIDTH = 3;

    static Typesetting of(SavedTable table, UnaryOperator<String> escape, String missing) {
        Typesetting set = new Typesetting(new ArrayList<>(), new ArrayList<>());
        List<Column<?>> shown = Highlights.of(table.columns());
        for (Column<?> column : shown) {
            set.add(
                    cells(
                            column,
                            table.isPivoted() && isSpread(column)
                                    ? shown.stream()
                                            .filter(Typesetting::isSpread)
                                            .toList()
                                    : List.of(column),
                            escape,
                            missing),
                    column instanceof NumericColumn);
        }
        return set;
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** The columns that a pivot makes are named after values, where those that label its rows keep their own names. */
    private static boolean isSpread(Column<?> column) {
        return column instanceof NumericColumn
                && !ResultColumns.isSetting(column.name())
                && !ResultColumns.isUsual(column.name());
    }

    /** Columns that hold one measure are alike in their decimals. */
    private static List<String> cells(
            Column<?> column, List<Column<?>> alike, UnaryOperator<String> escape, String missing) {
        List<String> cells = new ArrayList<>(List.of(escape.apply(oneLine(column.name()))));
        if (column instanceof NumericColumn<?> numbers) {
            double[] values = numbers.asDoubleArray();
            DoubleFunction<String> format = Numbers.readable(alike.stream()
                    .flatMapToDouble(each -> DoubleStream.of(((NumericColumn<?>) each).asDoubleArray()))
                    .toArray());
            for (double value : values) {
                cells.add(Double.isNaN(value) ? missing : format.apply(value));
            }
        } else {
            for (int row = 0; row < column.size(); row++) {
                cells.add(escape.apply(oneLine(ColumnValues.text(column, row))));
            }
        }
        return cells;
    }

    private void add(List<String> cells, boolean isNumeric) {
        numeric.add(isNumeric);
        int width = cells.stream().mapToInt(String::length).reduce(MIN_WIDTH, Math::max);
        for (int row = 0; row < cells.size(); row++) {
            if (row == rows.size()) {
                rows.add(new ArrayList<>());
            }
            String padding = " ".repeat(width - cells.get(row).length());
            rows.get(row).add(isNumeric ? padding + cells.get(row) : cells.get(row) + padding);
        }
    }
}
