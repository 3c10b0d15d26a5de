package dev.tierlab.engine.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Events whose pages have no ids yet. Each has its file as its subject. */
final class EventBatch {
    /** Added to a page's number: the access makes the page anonymous. */
    static final long MAKES_ANONYMOUS = Long.MIN_VALUE;

    final int[] events;
    final long[] numbers;

    /** All 0 unless {@link #hasRanges}. */
    final long[] ranges;

    /** The indexes at which the time changes, starting with 0, and the times from there on. */
    final int[] timeChanges;

    final long[] times;
    final List<FileOperation> operations = new ArrayList<>();
    int size;
    int changeCount;
    boolean hasRanges;
    private long timeUs;

    EventBatch(int capacity) {
        events = new int[capacity];
        numbers = new long[capacity];
        ranges = new long[capacity];
        timeChanges = new int[capacity];
        times = new long[capacity];
    }

    void add(int event, long number, long range, long newTimeUs) {
        int index = size++;
        events[index] = event;
        numbers[index] = number;
        if (range != Event.WHOLE_PAGE) {
            ranges[index] = range;
            hasRanges = true;
        }
        if (newTimeUs != timeUs || index == 0) {
            timeUs = newTimeUs;
            timeChanges[changeCount] = index;
            times[changeCount++] = newTimeUs;
        }
    }

    /** Adds accesses of whole pages, and returns how many there was room for. */
    int addAll(int event, long[] someNumbers, int from, int to, long newTimeUs) {
        int first = size;
        int count = Math.min(to - from, events.length - first);
        add(event, someNumbers[from], Event.WHOLE_PAGE, newTimeUs);
        Arrays.fill(events, first, first + count, event);
        System.arraycopy(someNumbers, from, numbers, first, count);
        size = first + count;
        return count;
    }

    boolean isFull() {
        return size == events.length;
    }

    void clear() {
        if (hasRanges) {
            Arrays.fill(ranges, Event.WHOLE_PAGE);
        }
        operations.clear();
        size = 0;
        changeCount = 0;
        hasRanges = false;
    }
}
