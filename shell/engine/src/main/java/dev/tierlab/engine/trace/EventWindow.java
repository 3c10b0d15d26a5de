package dev.tierlab.engine.trace;

import java.nio.LongBuffer;
import java.util.Arrays;

/** A stretch of events copied into plain arrays that fit the processor's cache, for the inner loop of a replay. */
public final class EventWindow {
    public static final int CAPACITY = 2048;

    private final EventLog log;
    private final int[] events = new int[CAPACITY];
    private final long[] ranges = new long[CAPACITY];
    private boolean rangesAreZero = true;
    private long start;
    private int size;

    public EventWindow(EventLog log) {
        this.log = log;
    }

    /** Takes as many events as it can from {@code from} up to, and without, {@code limit}. */
    public void load(long from, long limit) {
        Chunk chunk = log.chunkAt(from);
        int index = Chunk.indexOf(from);
        start = from;
        size = (int) Math.min(limit - from, Math.min(CAPACITY, chunk.size() - index));
        chunk.events().get(index, events, 0, size);
        LongBuffer chunkRanges = chunk.ranges();
        if (chunkRanges != null) {
            chunkRanges.get(index, ranges, 0, size);
        } else if (!rangesAreZero) {
            Arrays.fill(ranges, 0);
        }
        rangesAreZero = chunkRanges == null;
    }

    /** Fills the array with each event's time. Few replays need them. */
    public void copyTimes(long[] times) {
        Chunk chunk = log.chunkAt(start);
        int first = Chunk.indexOf(start);
        int firstChange = chunk.changeAt(first);
        int lastChange = firstChange + size - 1;
        if (lastChange < chunk.timeChanges().limit()
                && chunk.timeChanges().get(firstChange) == first
                && chunk.timeChanges().get(lastChange) == first + size - 1) {
            // Each has a time of its own.
            chunk.times().get(firstChange, times, 0, size);
            return;
        }
        int from = 0;
        for (int change = firstChange; from < size; change++) {
            int to = change + 1 < chunk.timeChanges().limit()
                    ? Math.min(size, chunk.timeChanges().get(change + 1) - first)
                    : size;
            for (long time = chunk.times().get(change); from < to; from++) {
                times[from] = time;
            }
        }
    }

    public boolean hasRanges() {
        return !rangesAreZero;
    }

    public long start() {
        return start;
    }

    public int size() {
        return size;
    }

    public int[] events() {
        return events;
    }

    public long[] ranges() {
        return ranges;
    }
}
