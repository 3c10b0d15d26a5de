package dev.tierlab.engine.trace;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;

/** Events whose pages have no ids yet. */
final class EventBatch {
    /** The page number of an event that has a file and no page. */
    static final long NO_PAGE = -1;

    /** Added to a kind while it is here: the access makes its page anonymous. */
    static final int MAKES_ANONYMOUS = 8;

    /** Looking pages up one by one would wait for memory each time; in a run of this many, the waits overlap. */
    static final int RUN = 256;

    private final int[] kinds;
    private final int[] files;
    private final long[] numbers;
    private final long[] ranges;
    private final long[] times;
    private final Queue<FileOperation> operations = new ArrayDeque<>();
    private int size;

    EventBatch(int capacity) {
        kinds = new int[capacity];
        files = new int[capacity];
        numbers = new long[capacity];
        ranges = new long[capacity];
        times = new long[capacity];
    }

    void add(int kind, int file, long number, long range, long timeUs) {
        kinds[size] = kind;
        files[size] = file;
        numbers[size] = number;
        ranges[size] = range;
        times[size++] = timeUs;
    }

    void add(FileOperation operation, long timeUs) {
        operations.add(operation);
        add(Event.FILE_OPERATION, operation.file(), NO_PAGE, Event.WHOLE_PAGE, timeUs);
    }

    boolean isFull() {
        return size == kinds.length;
    }

    /** Gives the pages their ids, writes the events, and is empty again. */
    void drainTo(EventLogWriter log, PageIds pageIds, BitSet anonymous) {
        int count = size;
        size = 0;
        for (int from = 0; from < count; from += RUN) {
            int to = Math.min(count, from + RUN);
            pageIds.prefetch(files, numbers, from, to);
            for (int i = from; i < to; i++) {
                if (kinds[i] == Event.FILE_OPERATION) {
                    log.append(operations.remove(), times[i]);
                    continue;
                }
                int subject = numbers[i] == NO_PAGE ? files[i] : pageIds.idOf(files[i], numbers[i]);
                if (kinds[i] >= MAKES_ANONYMOUS) {
                    anonymous.set(subject);
                }
                log.append(Event.of(kinds[i] & ~MAKES_ANONYMOUS, subject), ranges[i], times[i]);
            }
        }
    }
}
