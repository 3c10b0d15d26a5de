package dev.tierlab.api.trace;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds bytes in a buffer, eight at a time. The buffer has {@link #PADDING} spare bytes at its end. */
final class ByteSearch {
    static final int PADDING = Long.BYTES;

    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ByteSearch() {}

    /** The index of the first of either ASCII character, or {@code to}. */
    static int find(byte[] bytes, byte one, byte other, int from, int to) {
        long ones = one * LOW_BITS;
        long others = other * LOW_BITS;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = wordAt(bytes, i);
            long found = zeros(word ^ ones) | zeros(word ^ others);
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
            long word = wordAt(bytes, i);
            long found = ((word - (' ' + 1) * LOW_BITS) & ~word & HIGH_BITS) | zeros(word ^ others);
            if (found != 0) {
                return Math.min(i + (Long.numberOfTrailingZeros(found) >>> 3), to);
            }
        }
        return to;
    }

    static long wordAt(byte[] bytes, int index) {
        return (long) WORDS.get(bytes, index);
    }

    /** The lowest bit set in the result is in the word's first zero byte. */
    private static long zeros(long word) {
        return (word - LOW_BITS) & ~word & HIGH_BITS;
    }
}
