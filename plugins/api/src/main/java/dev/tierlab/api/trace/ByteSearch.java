package dev.tierlab.api.trace;

import static dev.tierlab.api.internal.ByteWords.HIGH_BITS;
import static dev.tierlab.api.internal.ByteWords.LOW_BITS;

import dev.tierlab.api.internal.ByteWords;

/** Finds bytes in a buffer, eight at a time. The buffer has {@link #PADDING} spare bytes at its end. */
final class ByteSearch {
    static final int PADDING = 4 * Long.BYTES;

    /** How many bytes {@link #marksAt} looks at. */
    static final int MARKED = PADDING;

    private ByteSearch() {}

    /** The index of the first of either ASCII character, or {@code to}. */
    static int find(byte[] bytes, byte one, byte other, int from, int to) {
        long ones = one * LOW_BITS;
        long others = other * LOW_BITS;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = ByteWords.at(bytes, i);
            long found = ByteWords.zeros(word ^ ones) | ByteWords.zeros(word ^ others);
            if (found != 0) {
                return Math.min(i + (Long.numberOfTrailingZeros(found) >>> 3), to);
            }
        }
        return to;
    }

    /** The index of the first space, control character or that ASCII character, or {@code to}. */
    static int findSpaceOr(byte[] bytes, byte other, int from, int to) {
        long others = other * LOW_BITS;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = ByteWords.at(bytes, i);
            long found = ((word - (' ' + 1) * LOW_BITS) & ~word & HIGH_BITS) | ByteWords.zeros(word ^ others);
            if (found != 0) {
                return Math.min(i + (Long.numberOfTrailingZeros(found) >>> 3), to);
            }
        }
        return to;
    }

    /**
     * A bit for each byte that is this ASCII character, or is below {@code $}: a control, a space, a quote or
     * {@code #}.
     */
    static int marksAt(byte[] bytes, byte other, int from) {
        long others = other * LOW_BITS;
        return marks(ByteWords.at(bytes, from), others)
                | marks(ByteWords.at(bytes, from + 8), others) << 8
                | marks(ByteWords.at(bytes, from + 16), others) << 16
                | marks(ByteWords.at(bytes, from + 24), others) << 24;
    }

    private static int marks(long word, long others) {
        long low = word & ~HIGH_BITS;
        long ordinary = word | ((low + (0x80 - '$') * LOW_BITS) & ((low ^ others) + ~HIGH_BITS));
        // The product gathers each byte's top bit in the top byte.
        return (int) (((~ordinary & HIGH_BITS) * 0x0002040810204081L) >>> 56);
    }
}
