package dev.tierlab.engine.trace;

import java.util.function.IntToLongFunction;

/**
 * Sorts by a few bits at a time from the lowest, which for a million keys is several times as fast as comparing them.
 */
final class RadixSort {
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private RadixSort() {}

    /** The indexes below the count, in the order of their keys, none of which is negative. */
    static int[] orderOf(int count, IntToLongFunction keyOf) {
        long[] keys = new long[count];
        int[] order = new int[count];
        long allBits = 0;
        for (int i = 0; i < count; i++) {
            keys[i] = keyOf.applyAsLong(i);
            order[i] = i;
            allBits |= keys[i];
        }
        long[] spareKeys = new long[count];
        int[] spareOrder = new int[count];
        for (int shift = 0; shift < Long.SIZE - Long.numberOfLeadingZeros(allBits); shift += BITS) {
            distribute(keys, order, shift, spareKeys, spareOrder);
            System.arraycopy(spareKeys, 0, keys, 0, count);
            System.arraycopy(spareOrder, 0, order, 0, count);
        }
        return order;
    }

    private static void distribute(long[] keys, int[] order, int shift, long[] toKeys, int[] toOrder) {
        int[] starts = new int[MASK + 2];
        for (long key : keys) {
            starts[((int) (key >>> shift) & MASK) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int i = 0; i < keys.length; i++) {
            int to = starts[(int) (keys[i] >>> shift) & MASK]++;
            toKeys[to] = keys[i];
            toOrder[to] = order[i];
        }
    }
}
