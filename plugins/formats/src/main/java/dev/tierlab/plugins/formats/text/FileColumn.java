package dev.tierlab.plugins.formats.text;

import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.Symbols;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;

/** The file that each row names, in one column or in several. It makes no string for a name that it has met. */
public final class FileColumn {

    private final ToIntFunction<String> opener;
    private final String what;
    private final int[] columns;
    private final Symbols names;
    private int[] handles = new int[16];
    private int count;

    /** With no columns, every row names the one file {@code what}. */
    public FileColumn(ToIntFunction<String> opener, String what, int... columns) {
        this.opener = opener;
        this.what = what;
        this.columns = columns.clone();
        this.names = new Symbols(columns);
    }

    public int of(Fields row) {
        int symbol = columns.length == 0 ? 0 : names.of(row);
        if (symbol == count) {
            if (count == handles.length) {
                handles = Arrays.copyOf(handles, 2 * count);
            }
            handles[count++] = opener.applyAsInt(name(row));
        }
        return handles[symbol];
    }

    /** Whether the row leaves the name out. */
    public boolean isEmpty(Fields row) {
        for (int column : columns) {
            if (!row.isEmpty(column)) {
                return false;
            }
        }
        return true;
    }

    public String name(Fields row) {
        StringJoiner name = new StringJoiner(":").setEmptyValue(what);
        for (int column : columns) {
            if (row.isEmpty(column)) {
                throw row.bad(column, what, "is missing");
            }
            String part = FormulaGuard.remove(row.text(column));
            name.add(columns.length == 1 ? part : part.replace("\\", "\\\\").replace(":", "\\:"));
        }
        return name.toString();
    }
}
