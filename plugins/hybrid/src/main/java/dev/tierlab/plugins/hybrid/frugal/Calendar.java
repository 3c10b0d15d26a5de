package dev.tierlab.plugins.hybrid.frugal;

/**
 * Time, in ticks and in rounds of them. Lessons are drawn after each round, so rounds are short at first, and grow to
 * half a turn of the cache. What happened before the last {@link #ROUNDS} is forgotten.
 */
final class Calendar {
    static final int ROUNDS = 64;

    private static final int FIRST_ROUND = 32;

    /** In a small cache, shorter rounds would spend more time on learning than on accesses. */
    private static final int LEAST_FULL_ROUND = 8192;

    private final int fullRound;
    private final int bins;

    // Rings, in which each round takes the number of the one that is forgotten.
    private final long[] starts = new long[ROUNDS];
    private final long[] middles = new long[ROUNDS];
    private final int[] binOfRound = new int[ROUNDS];

    private long now = 1;
    private long horizon = 1;
    private long end = FIRST_ROUND;
    private int round;

    Calendar(int capacity, double sampleRate) {
        fullRound = Math.max((int) Math.ceil(LEAST_FULL_ROUND * sampleRate), capacity / 2);
        bins = Ages.binOf((long) ROUNDS * fullRound) + 2;
    }

    /** Tells whether a round has begun. */
    boolean tick() {
        if (++now < end) {
            return false;
        }
        beginRound();
        return true;
    }

    long now() {
        return now;
    }

    int round() {
        return round;
    }

    boolean remembers(long time) {
        return time >= horizon;
    }

    int bins() {
        return bins;
    }

    /** The bin of the age of something that happened then. The last is for what is older than any round. */
    int binSince(long time) {
        return Math.min(bins - 1, Ages.binOf(now - time));
    }

    /** The bin that the middle of a past round was in when this one began. */
    int binOf(int pastRound) {
        return binOfRound[pastRound];
    }

    private void beginRound() {
        middles[round] = (starts[round] + now) / 2;
        for (int past = 0; past < ROUNDS; past++) {
            binOfRound[past] = binSince(middles[past]);
        }
        round = (round + 1) % ROUNDS;
        starts[round] = now;
        horizon = Math.max(1, starts[(round + 1) % ROUNDS]);
        end = now + Math.min(fullRound, Math.max(FIRST_ROUND, now / 8));
    }
}
