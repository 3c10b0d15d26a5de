package dev.tierlab.plugins.formats.text;

import dev.tierlab.api.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The rows from one line on, as text, to judge a table by before it is read. They are split as they are asked for. */
public final class Excerpt {
    private final Rows source;
    private final List<List<String>> rows = new ArrayList<>();
    private boolean ended;

    Excerpt(Rows source) {
        this.source = source;
    }

    /** Whether there is a row of this index. The first is the line that the excerpt was taken at. */
    public boolean has(int index) {
        while (!ended && rows.size() <= index) {
            try {
                ended = rows.size() > Headings.LINES_SAMPLED || !source.next();
                List<String> cells = ended ? List.of() : Cells.of(source.fields());
                if (!cells.isEmpty()) {
                    rows.add(cells);
                }
            } catch (BadInputException | IOException leftForTheReader) {
                ended = true;
            }
        }
        return index < rows.size();
    }

    public List<String> row(int index) {
        return has(index) ? rows.get(index) : List.of();
    }

    /** The rows from this index on. */
    public List<List<String>> from(int index) {
        has(Headings.LINES_SAMPLED);
        return rows.subList(Math.min(index, rows.size()), rows.size());
    }

    /** A field of each of the rows from this index on. */
    public List<String> column(int field, int firstRow) {
        return from(firstRow).stream().map(row -> Cells.at(row, field)).toList();
    }
}
