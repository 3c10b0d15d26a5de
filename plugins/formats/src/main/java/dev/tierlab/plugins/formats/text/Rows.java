package dev.tierlab.plugins.formats.text;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Skimmer;
import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.Lines;
import dev.tierlab.api.trace.TraceInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of a file of delimited fields. The delimiter is the one that its header, or else its first row, has. */
public final class Rows {
    /** Runs of white space. */
    public static final char SPACES = ' ';

    /** A comma comes after the semicolon because it may be a decimal mark, and a tab last because it may be padding. */
    private static final String DELIMITERS = ";|,\t";

    private static final int COMMENTS_KEPT = 4;

    private final @Nullable TraceInput input;
    private final Lines lines;
    private final Remarks remarks;
    private @Nullable Skimmer skimmer;
    private char delimiter = ',';
    private final List<String> lastComments = new ArrayList<>();
    private Consumer<String> comments = this::keep;

    public Rows(TraceInput input) {
        this(input, Remarks.NONE);
    }

    public Rows(TraceInput input, Remarks remarks) {
        this(input, input.lines(), remarks);
    }

    private Rows(@Nullable TraceInput input, Lines lines, Remarks remarks) {
        this.input = input;
        this.lines = lines;
        this.remarks = remarks;
    }

    /** Moves on through the file's start, where each line shows its own delimiter. */
    public boolean nextOfStart() throws IOException {
        while (next()) {
            String text = lines.text();
            if (!Cells.parts(text, " \t,;|\"").isEmpty()) {
                delimiter = delimiterOf(text);
                return true;
            }
        }
        return false;
    }

    /** The lines that it reads are not shown to the reader of {@link #readAll}. */
    public void skimWith(Skimmer newSkimmer) {
        skimmer = newSkimmer;
    }

    boolean next() throws IOException {
        if (skimmer != null) {
            lines.skim(skimmer);
        }
        while (lines.next(comments)) {
            if (!remarks.includes(lines)) {
                return true;
            }
            skip(remarks.skipped());
        }
        return false;
    }

    public char delimiter() {
        return delimiter;
    }

    /** Splits at white space, whatever the current line has. */
    public void useSpaces() {
        delimiter = SPACES;
    }

    public String text() {
        return lines.text();
    }

    /** The last few comments of the file's start so far, each without its {@code #}. One may be a header. */
    public List<String> comments() {
        return lastComments;
    }

    private void keep(String comment) {
        if (lastComments.size() == COMMENTS_KEPT) {
            lastComments.remove(0);
        }
        lastComments.add(comment.substring(1));
    }

    public Fields fields() throws IOException {
        return delimiter == SPACES ? lines.words() : lines.split(delimiter);
    }

    /** The rows from the current line on, which stays current. */
    public Excerpt excerpt() throws IOException {
        return new Excerpt(ahead());
    }

    /** A second cursor, whose first line is the current one. It counts nothing as skipped. */
    public Rows ahead() throws IOException {
        Rows ahead = new Rows(null, lines.ahead(), remarks);
        ahead.delimiter = delimiter;
        return ahead;
    }

    /** As below, for a reader that finds a short row's faults itself. */
    public void readAll(Header header, boolean widening, RowReader reader) throws IOException {
        readAll(header, widening, row -> {}, reader);
    }

    /**
     * Reads to the end of the file.
     *
     * @param header the current line, or {@link Header#NONE} if that is the first row
     * @param widening whether a row may have more fields than the current line
     * @param widthCheck is shown each row that has another number of fields than the current line
     */
    public void readAll(Header header, boolean widening, Consumer<Fields> widthCheck, RowReader reader)
            throws IOException {
        int width = fields().count();
        boolean headed = !header.equals(Header.NONE);
        String[] names = header.columns().stream()
                .map(column -> column.text().toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        comments = commentCheck(header);
        for (boolean more = !headed || next(); more; more = next()) {
            Fields row = fields();
            if (row.isEmptyFrom(0)) {
                continue;
            }
            if (row.count() != width) {
                if (!widening && !row.isEmptyFrom(width)) {
                    throw new BadInputException("the line has " + row.count() + " fields, and the "
                            + (headed ? "header" : "first row") + " has " + width);
                }
                widthCheck.accept(row);
            }
            if (headed && repeats(names, row)) {
                skip("repeated headers");
            } else {
                reader.read(row);
            }
        }
    }

    private void skip(String kind) {
        if (input != null) {
            input.skip(kind);
        }
    }

    /** Where rows start with a name, a row could pass for a comment. */
    private Consumer<String> commentCheck(Header header) {
        boolean named = !header.equals(Header.NONE)
                && (header.columns().get(0).role() == Role.FILE
                        || header.columns().get(0).role() == Role.ID);
        return text -> {
            long fields = 1 + text.chars().filter(c -> c == delimiter).count();
            if (named && fields == header.columns().size() && !text.startsWith("# ")) {
                throw new BadInputException(
                        "the line could be a row or a comment; put its first field in quotes, or a space after the #");
            }
        };
    }

    /** Files that were joined end to end repeat their header. */
    private static boolean repeats(String[] names, Fields row) {
        for (int i = 0; i < names.length; i++) {
            if (!row.is(i, names[i])) {
                return false;
            }
        }
        return true;
    }

    /** The commonest of them outside quotes. */
    public static char delimiterOf(String text) {
        int[] counts = new int[DELIMITERS.length()];
        char best = ',';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int kind = DELIMITERS.indexOf(c);
            if (c == '"') {
                i = Math.max(i, text.indexOf('"', i + 1));
            } else if (c == SPACES) {
                best = SPACES;
            } else if (kind >= 0) {
                counts[kind]++;
            }
        }
        int most = 0;
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > most) {
                best = DELIMITERS.charAt(kind);
                most = counts[kind];
            }
        }
        return best;
    }
}
