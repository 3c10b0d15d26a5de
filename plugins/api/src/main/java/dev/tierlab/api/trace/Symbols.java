package dev.tierlab.api.trace;

import dev.tierlab.api.BadInputException;
import java.util.Arrays;

/**
 * Numbers the distinct values of some columns from 0, in order of appearance, without making a string for each line. A
 * reader keeps what it knows about a value, such as a file's handle, in an array by that number.
 */
public final class Symbols {
    private static final int MAX_WORDS = 1 << 29;

    private static final int RECENT_BITS = 8;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final int[] columns;

    /** Short values of one column, such as ops and devices, and their numbers. No value is the word 0. */
    private final long[] recent = new long[1 << RECENT_BITS];

    private final int[] recentNumbers = new int[1 << RECENT_BITS];

    /** The values one after another, each padded to whole words. Symbol n's start at {@code starts[n]}. */
    private long[] words = new long[64];

    private int[] starts = new int[16];
    private int[] slots = new int[32];
    private int count;

    public Symbols(int... columns) {
        this.columns = columns.clone();
    }

    /** The number of the row's value. A new value gets the number of values before it. */
    public int of(Fields row) {
        if (columns.length != 1 || row.length(columns[0]) >= Long.BYTES) {
            return search(row);
        }
        long word = row.shortWord(columns[0]);
        int place = (int) ((word * SPREAD) >>> (Long.SIZE - RECENT_BITS));
        if (recent[place] != word) {
            recentNumbers[place] = search(row);
            recent[place] = word;
        }
        return recentNumbers[place];
    }

    private int search(Fields row) {
        int from = starts[count];
        int to = append(row, from);
        int slot = find(from, to);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        slots[slot] = ++count;
        starts[count] = to;
        if (count + 1 == starts.length) {
            grow();
        }
        return count - 1;
    }

    /** Writes the row's value behind the known ones, and returns where it ends. */
    private int append(Fields row, int from) {
        int to = from;
        for (int column : columns) {
            makeRoom(to + row.length(column) / Long.BYTES + 1);
            to = row.copy(column, words, to);
        }
        return to;
    }

    private void makeRoom(int needed) {
        if (needed > words.length) {
            if (needed > MAX_WORDS) {
                throw new BadInputException("the distinct names and ids take more than 4 GiB");
            }
            words = Arrays.copyOf(words, Math.min(2 * needed, MAX_WORDS));
        }
    }

    private int find(int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = (Long.rotateLeft(hash, 29) ^ words[i]) * SPREAD;
        }
        int mask = slots.length - 1;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && !holds(slots[slot] - 1, from, to)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean holds(int symbol, int from, int to) {
        int start = starts[symbol];
        boolean same = starts[symbol + 1] - start == to - from;
        for (int i = 0; same && i < to - from; i++) {
            same = words[start + i] == words[from + i];
        }
        return same;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * starts.length);
        slots = new int[2 * starts.length];
        for (int symbol = 0; symbol < count; symbol++) {
            slots[find(starts[symbol], starts[symbol + 1])] = symbol + 1;
        }
    }
}
