package dev.tierlab.api.trace;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Internal;
import dev.tierlab.api.internal.Skimmer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the lines of a text file that allocates nothing per line. It takes UTF-8 and UTF-16, with or without a
 * byte-order mark, and any line ending, and passes over blank lines and comments that start with {@code #}.
 */
public final class Lines {
    /** The longest line, in bytes. */
    public static final int MAX_LENGTH = 1 << 20;

    private static final int AHEAD = 1 << 14;

    /** After a line that is not plain, so many are taken not to be either. */
    private static final int LINES_LEFT_UNTRIED = 16;

    /** Some Windows programs end a file with it. */
    private static final byte END_OF_FILE_MARK = 0x1A;

    /** What a spreadsheet leaves in a cell that it could not compute. It is no comment. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])([,;\\s]|$)");

    private final InputStream encoded;
    private final Splitter splitter = new Splitter();
    private @Nullable InputStream utf8;
    private byte[] buffer;
    private int limit;
    private int unread;
    private int start;
    private int content;
    private int end;
    private long number;
    private long linesJoined;
    private long comments;
    private boolean afterCarriageReturn;
    private boolean finished;

    /** That of the last {@link #split}, which the next line is likely to be split at too; or 0. */
    private byte likelyDelimiter;

    private boolean isSplit;
    private int linesUntilPlainIsTried;

    public Lines(InputStream encoded) {
        this(encoded, new byte[1 << 16]);
    }

    private Lines(InputStream encoded, byte[] buffer) {
        this.encoded = encoded;
        this.buffer = buffer;
        splitter.use(buffer);
    }

    /** Moves to the next line that has content, and tells whether there is one. */
    public boolean next() throws IOException {
        return next(comment -> {});
    }

    /** As {@link #next()}, and shows each comment on the way, for a layout in which data could look like one. */
    public boolean next(Consumer<String> commentCheck) throws IOException {
        isSplit = likelyDelimiter != 0 && takePlainLine();
        return isSplit || takeAnyLine(commentCheck);
    }

    /** Takes and splits the next line, if it is whole in the buffer and has no space, quote or {@code #}. */
    private boolean takePlainLine() {
        if (linesUntilPlainIsTried > 0) {
            linesUntilPlainIsTried--;
            return false;
        }
        int from = afterCarriageReturn && unread < limit && buffer[unread] == '\n' ? unread + 1 : unread;
        int to = splitter.splitPlain(likelyDelimiter, from, limit);
        if (to == limit) {
            return false;
        }
        if (to == from || Splitter.isSpace(buffer[from]) || (buffer[to] != '\n' && buffer[to] != '\r')) {
            linesUntilPlainIsTried = LINES_LEFT_UNTRIED;
            return false;
        }
        number += 1 + linesJoined;
        linesJoined = 0;
        unread = from;
        content = from;
        take(to - from);
        return true;
    }

    private boolean takeAnyLine(Consumer<String> commentCheck) throws IOException {
        while (advance()) {
            content = start;
            while (content < end && Splitter.isSpace(buffer[content])) {
                content++;
            }
            if (content < end && buffer[content] != END_OF_FILE_MARK) {
                if (buffer[content] != '#' || SPREADSHEET_ERROR.matcher(text()).lookingAt()) {
                    return true;
                }
                commentCheck.accept(text());
                comments++;
            } else if (end - content > 1) {
                return true;
            }
        }
        finished = true;
        return false;
    }

    /** Passes over as many lines as the skimmer reads. There is no current line afterwards. */
    @Internal
    public void skim(Skimmer skimmer) {
        if (afterCarriageReturn && unread < limit && buffer[unread] == '\n') {
            unread++;
            afterCarriageReturn = false;
        }
        boolean decimalPoints = splitter.fields().hasDecimalPoints();
        while (!afterCarriageReturn && linesJoined == 0 && unread < limit - Skimmer.REACH) {
            // First, since a fault in the line's request is reported with its number.
            number++;
            int next = skimmer.read(buffer, unread, decimalPoints);
            if (next < 0) {
                number--;
                return;
            }
            unread = next;
        }
    }

    /** The current line's number, from 1. It is 0 before the first line and after the last. */
    public long number() {
        return finished ? 0 : number;
    }

    /** How many comments have been passed over. */
    public long comments() {
        return comments;
    }

    /** The current line, without the white space around it. */
    public String text() {
        return Fields.decode(buffer, content, end).stripTrailing();
    }

    public boolean startsWith(char ascii) {
        return buffer[content] == ascii;
    }

    /** Splits the line at runs of white space. The result is good until the next call of any method here. */
    public Fields words() {
        return words(' ');
    }

    /** As {@link #words()}, but this character also ends a word. */
    public Fields words(char separator) {
        isSplit = false;
        likelyDelimiter = 0;
        splitter.splitAtSpaces((byte) separator, content, end);
        return splitter.fields();
    }

    /**
     * Splits the line as CSV, minding quotes, which may hold line breaks. The result is good until the next call of any
     * method here.
     */
    public Fields split(char delimiter) throws IOException {
        if (!isSplit || likelyDelimiter != (byte) delimiter) {
            isSplit = false;
            likelyDelimiter = delimiter < 0x80 ? (byte) delimiter : 0;
            while (!splitter.splitAt((byte) delimiter, start, end)) {
                joinToClosingQuote();
            }
        }
        return splitter.fields();
    }

    /**
     * A second cursor, over the current line and the whole lines in the 16 KiB after it, for a reader that judges rows
     * before it reads them. This cursor stays where it is, but its fields must be split again.
     */
    public Lines ahead() throws IOException {
        isSplit = false;
        int taken = unread - start;
        int wanted = taken + AHEAD;
        unread = start;
        boolean more = true;
        while (more && limit - unread < wanted) {
            more = fill();
        }
        content += unread - start;
        end += unread - start;
        start = unread;
        unread += taken;
        int to = more ? start + wanted : limit;
        while (more && to > unread && buffer[to - 1] != '\n' && buffer[to - 1] != '\r') {
            to--;
        }
        Lines ahead = new Lines(encoded, Arrays.copyOfRange(buffer, start, to + ByteSearch.PADDING + 1));
        ahead.utf8 = InputStream.nullInputStream();
        ahead.limit = to - start;
        return ahead;
    }

    private boolean advance() throws IOException {
        if (afterCarriageReturn && (unread < limit || fill()) && buffer[unread] == '\n') {
            unread++;
        }
        number += 1 + linesJoined;
        linesJoined = 0;
        int length = scan((byte) '\n', (byte) '\r', 0, "the line is longer than 1 MiB");
        if (unread == limit) {
            return false;
        }
        take(length);
        return true;
    }

    private void joinToClosingQuote() throws IOException {
        String fault = "a quote is opened and not closed";
        int indent = content - start;
        int before = end - start;
        unread = start;
        int length = before;
        int quotes = 0;
        while (quotes % 2 == 0) {
            length = scan((byte) '"', (byte) '"', length, fault);
            if (unread + length == limit) {
                throw new BadInputException(fault);
            }
            int quote = length;
            length = scan((byte) '\n', (byte) '\r', length, fault);
            for (int i = quote; i < length; i++) {
                quotes += buffer[unread + i] == '"' ? 1 : 0;
            }
        }
        take(length);
        content = start + indent;
        for (int i = start + before; i < end; i++) {
            linesJoined += buffer[i] == '\n' || (buffer[i] == '\r' && buffer[i + 1] != '\n') ? 1 : 0;
        }
    }

    /** How many unread bytes come before either of two, or before the end. The first {@code known} are passed over. */
    private int scan(byte one, byte other, int known, String tooLong) throws IOException {
        int length = known;
        do {
            length = ByteSearch.find(buffer, one, other, unread + length, limit) - unread;
            if (length > MAX_LENGTH) {
                throw new BadInputException(tooLong);
            }
        } while (unread + length == limit && fill());
        return length;
    }

    private void take(int length) {
        start = unread;
        end = start + length;
        afterCarriageReturn = end < limit && buffer[end] == '\r';
        unread = Math.min(end + 1, limit);
    }

    /** Moves the unread bytes to the front and reads more behind them. */
    private boolean fill() throws IOException {
        if (utf8 == null) {
            utf8 = Utf8Stream.of(encoded);
        }
        limit -= unread;
        System.arraycopy(buffer, unread, buffer, 0, limit);
        unread = 0;
        if (limit == buffer.length - ByteSearch.PADDING) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
            splitter.use(buffer);
        }
        int count = utf8.read(buffer, limit, buffer.length - ByteSearch.PADDING - limit);
        limit += Math.max(count, 0);
        return count >= 0;
    }
}
