package dev.tierlab.plugins.formats.csv;

import dev.tierlab.api.trace.Fields;
import dev.tierlab.plugins.formats.table.Op;
import dev.tierlab.plugins.formats.text.Cells;
import dev.tierlab.plugins.formats.text.ColumnName;
import dev.tierlab.plugins.formats.text.Excerpt;
import dev.tierlab.plugins.formats.text.Header;
import dev.tierlab.plugins.formats.text.Headings;
import dev.tierlab.plugins.formats.text.Role;
import dev.tierlab.plugins.formats.text.Rows;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The top of a table.
 *
 * @param rows the first rows below the header
 */
record Start(Header header, List<List<String>> rows) {
    private static final int FIELDS_OF_A_ROW = 3;

    /** An op or a name, such as "add", may be hexadecimal digits too. */
    private static final int SHORTEST_HEX_WORD = 4;

    /** The table whose header or first row is the current line. */
    static Start at(Header header, Rows rows) throws IOException {
        return new Start(header, rows.excerpt().from(header.equals(Header.NONE) ? 0 : 1));
    }

    /** Stops at the header, or at the first row and gives {@link Header#NONE} if columns are numbered. */
    static Optional<Header> findHeader(Options options, Rows rows) throws IOException {
        Optional<String> address = options.address();
        for (int i = 0; i < Headings.LINES_SAMPLED && rows.nextOfStart(); i++) {
            Fields row = rows.fields();
            Header header = Header.of(row);
            if (address.isPresent() && Options.isNumber(address.get())) {
                int field = Integer.parseInt(address.get()) - 1;
                Excerpt excerpt = rows.excerpt();
                if (isRow(rows, excerpt, field, header, options)) {
                    return Optional.of(Header.NONE);
                }
                int width = excerpt.row(0).size();
                if (!header.equals(Header.NONE)
                        && width > field
                        && (header.known() > 0 || width == excerpt.row(1).size())) {
                    return Optional.of(header);
                }
            } else if (isHeader(header, rows.delimiter(), address)) {
                return Optional.of(header);
            } else if (rows.delimiter() != Rows.SPACES
                    && !row.isEmptyFrom(FIELDS_OF_A_ROW)
                    && !Headings.isHeading(rows.text())) {
                break;
            }
            options.input().skip(Headings.SKIPPED);
        }
        return Optional.empty();
    }

    /** For a file with no header of common names: the first line of data, and the line above it if that is as wide. */
    static Start guess(Rows rows) throws IOException {
        List<String> above = List.of();
        Start first = new Start(Header.NONE, List.of());
        for (int i = 0; i < Headings.LONGEST_TITLE && rows.nextOfStart(); i++) {
            List<String> cells = Cells.of(rows.fields());
            first = i == 0 ? at(Header.NONE, rows) : first;
            if (!isTitle(rows, rows.excerpt())
                    && (!Headings.isHeading(rows.text()) || Header.of(cells).equals(Header.NONE))) {
                return new Start(
                        above.size() == cells.size() ? Header.of(above) : Header.NONE,
                        rows.excerpt().from(0));
            }
            above = cells;
        }
        return first;
    }

    /** Words, such as "Run 7", that have another number of fields than every line below them. */
    private static boolean isTitle(Rows rows, Excerpt excerpt) {
        int width = excerpt.row(0).size();
        return Headings.isHeading(rows.text())
                && excerpt.has(1)
                && excerpt.from(1).stream().noneMatch(row -> row.size() == width);
    }

    /** Whether the excerpt starts with data, when all that is known is the field that says where a request goes. */
    private static boolean isRow(Rows rows, Excerpt excerpt, int field, Header header, Options options) {
        String cell = Cells.at(excerpt.row(0), field);
        List<String> below = excerpt.column(field, 1);
        boolean hasOp = options.get("op")
                .filter(Options::isNumber)
                .map(op -> new CommonOps(options, "").of(Cells.at(excerpt.row(0), Integer.parseInt(op) - 1)))
                .filter(op -> op != Op.SIZE)
                .isPresent();
        if (header.equals(Header.NONE)) {
            return hasOp || !isTitle(rows, excerpt);
        }
        if (options.get("offset").filter(name -> !name.equals(Options.NONE)).isEmpty()) {
            // Ids may be words, unless all that follow are numbers.
            boolean amongNumbers = below.size() > 1 && below.stream().allMatch(Cells::isNumber);
            return hasOp || ((header.known() == 0 || cell.isEmpty()) && !amongNumbers);
        }
        return hasOp || (Cells.isHex(cell) && cell.length() >= SHORTEST_HEX_WORD);
    }

    private static boolean isHeader(Header header, char delimiter, Optional<String> address) {
        if (address.isPresent() && header.has(Cells.plain(address.get()))) {
            return true;
        }
        boolean addressed = header.has(Role.OFFSET) || header.has(Role.ID);
        return delimiter == Rows.SPACES
                ? addressed
                        && header.known() > 1
                        && header.describes(header.columns().size())
                : addressed || header.known() > 1;
    }

    int width() {
        return header.equals(Header.NONE)
                ? rows.stream().mapToInt(List::size).max().orElse(0)
                : header.columns().size();
    }

    List<String> column(int field) {
        return rows.stream().map(row -> Cells.at(row, field)).toList();
    }

    /** Whether a column may hold offsets or counts. One of words, dotted addresses or fractions alone does not. */
    boolean mayCount(int field) {
        List<String> cells =
                column(field).stream().filter(cell -> !cell.isEmpty()).toList();
        return cells.isEmpty()
                || cells.stream().anyMatch(cell -> Cells.isHex(cell) || Cells.value(cell) % 1 == 0 || isGrouped(cell));
    }

    private static boolean isGrouped(String cell) {
        return cell.matches("[1-9]\\d{0,2}(,\\d{3})+");
    }

    /** A column without a name has an empty one. */
    ColumnName name(int field) {
        return field >= 0 && field < header.columns().size() ? header.columns().get(field) : ColumnName.of("");
    }

    String quoted(int field) {
        String text = name(field).text().replaceAll("\\p{Cc}", "?");
        return text.isEmpty() || text.length() > 60 ? "column " + (field + 1) : "'" + text + "'";
    }
}
