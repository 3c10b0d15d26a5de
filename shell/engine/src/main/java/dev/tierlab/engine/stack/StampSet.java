package dev.tierlab.engine.stack;

/** The stamps that are in use, a bit for each. */
final class StampSet {
    private final long[] words;

    StampSet(int limit) {
        words = new long[limit / Long.SIZE + 2];
    }

    void add(int stamp) {
        words[stamp >>> 6] |= 1L << stamp;
    }

    void remove(int stamp) {
        words[stamp >>> 6] &= ~(1L << stamp);
    }

    /** From one stamp up to, and without, another. */
    int count(int from, int to) {
        int count = 0;
        for (int stamp = from; stamp < to; stamp += Long.SIZE) {
            count += Long.bitCount(bitsFrom(stamp) << Math.max(0, stamp + Long.SIZE - to));
        }
        return count;
    }

    /** The lowest from this one on, after so many are skipped. There must be one. */
    int next(int from, int skipped) {
        int stamp = from;
        int left = skipped;
        long bits = bitsFrom(stamp);
        while (Long.bitCount(bits) <= left) {
            left -= Long.bitCount(bits);
            stamp += Long.SIZE;
            bits = bitsFrom(stamp);
        }
        for (; left > 0; left--) {
            bits &= bits - 1;
        }
        return stamp + Long.numberOfTrailingZeros(bits);
    }

    /** From any place, so that the end of a word is no branch. */
    private long bitsFrom(int stamp) {
        return words[stamp >>> 6] >>> stamp | words[(stamp >>> 6) + 1] << 1 << ~stamp;
    }
}
