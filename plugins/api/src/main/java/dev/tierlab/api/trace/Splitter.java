package dev.tierlab.api.trace;

import dev.tierlab.api.BadInputException;

/** Finds where the {@link Fields} of a line start and end. */
final class Splitter {
    private final Fields fields = new Fields();
    private byte[] bytes = new byte[0];

    Fields fields() {
        return fields;
    }

    /** Sets the buffer that the lines are in. */
    void use(byte[] buffer) {
        bytes = buffer;
        fields.use(buffer);
    }

    void splitAtSpaces(byte alsoAt, int start, int end) {
        fields.clear(false);
        byte[] text = bytes;
        int from = start;
        for (int i = ByteSearch.findSpaceOr(text, alsoAt, start, end);
                i < end;
                i = ByteSearch.findSpaceOr(text, alsoAt, i + 1, end)) {
            byte b = text[i];
            if (b == alsoAt || isSpace(b)) {
                // White space after a word's end ends no other word.
                if (i > from || !isSpace(b)) {
                    fields.add(from, i);
                }
                from = i + 1;
            }
        }
        if (from < end) {
            fields.add(from, end);
        }
    }

    /**
     * Finds a line's end and its fields in one look, with no branch that depends on their lengths. Returns the index of
     * the first byte that needs more care, which in a plain line is its line break, or the limit.
     */
    int splitPlain(byte delimiter, int start, int limit) {
        fields.clear(delimiter == ';');
        byte[] text = bytes;
        int from = start;
        for (int at = start; at < limit; at += ByteSearch.MARKED) {
            for (int marks = ByteSearch.marksAt(text, delimiter, at); marks != 0; marks &= marks - 1) {
                int to = at + Integer.numberOfTrailingZeros(marks);
                fields.add(from, to);
                if (text[to] != delimiter) {
                    return Math.min(to, limit);
                }
                from = to + 1;
            }
        }
        return limit;
    }

    /** Returns false if the text ends inside quotes. */
    boolean splitAt(byte delimiter, int start, int end) {
        fields.clear(delimiter == ';');
        int i = start;
        do {
            i = skipSpaces(delimiter, i, end);
            i = i < end && bytes[i] == '"' ? addQuoted(delimiter, i + 1, end) : addPlain(delimiter, i, end);
            if (i < 0) {
                return false;
            }
        } while (i++ < end);
        return true;
    }

    private int addPlain(byte delimiter, int from, int end) {
        int i = ByteSearch.find(bytes, delimiter, delimiter, from, end);
        int to = i;
        while (to > from && isSpace(bytes[to - 1])) {
            to--;
        }
        fields.add(from, to);
        return i;
    }

    private int addQuoted(byte delimiter, int from, int end) {
        int i = from;
        while (i < end && (bytes[i] != '"' || (i + 1 < end && bytes[i + 1] == '"'))) {
            i += bytes[i] == '"' ? 2 : 1;
        }
        if (i >= end) {
            return -1;
        }
        fields.add(from, i);
        i = skipSpaces(delimiter, i + 1, end);
        if (i < end && bytes[i] != delimiter) {
            throw new BadInputException("there is text after a closing quote");
        }
        return i;
    }

    private int skipSpaces(byte delimiter, int from, int end) {
        int i = from;
        while (i < end && bytes[i] != delimiter && isSpace(bytes[i])) {
            i++;
        }
        return i;
    }

    static boolean isSpace(byte b) {
        return b == ' ' || b == '\t';
    }
}
