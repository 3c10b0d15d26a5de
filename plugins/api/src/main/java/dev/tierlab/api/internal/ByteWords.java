package dev.tierlab.api.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Text as words of eight bytes, the first in the lowest bits, which are worked on with no loop to be mispredicted. */
public final class ByteWords {
    public static final long LOW_BITS = 0x0101010101010101L;
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final long ZERO_DIGITS = '0' * LOW_BITS;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ByteWords() {}

    public static long at(byte[] bytes, int index) {
        return (long) WORDS.get(bytes, index);
    }

    /** The lowest bit set in the result is in the word's first zero byte. */
    public static long zeros(long word) {
        return (word - LOW_BITS) & ~word & HIGH_BITS;
    }

    /** How many decimal digits it starts with. */
    public static int digitsIn(long word) {
        long values = word ^ ZERO_DIGITS;
        return Long.numberOfTrailingZeros((values | (values + (0x80 - 10) * LOW_BITS)) & HIGH_BITS) >>> 3;
    }

    /** The value of so many digits at its start. It adds up pairs, fours and then all eight. */
    public static long valueOf(long word, int digits) {
        int halfOfTheRest = (Long.BYTES - digits) * (Byte.SIZE / 2);
        long value = (word ^ ZERO_DIGITS) << halfOfTheRest << halfOfTheRest;
        value = (value * 10 + (value >>> 8)) & 0x00FF00FF00FF00FFL;
        value = (value * 100 + (value >>> 16)) & 0x0000FFFF0000FFFFL;
        return (value * 10_000 + (value >>> 32)) & 0xFFFFFFFFL;
    }
}
