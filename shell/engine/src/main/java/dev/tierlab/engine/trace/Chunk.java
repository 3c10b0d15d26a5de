package dev.tierlab.engine.trace;

import java.nio.Buffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A run of events. Only absolute reads are used, so threads share it freely.
 *
 * @param requestsBefore how many requests start in earlier chunks
 * @param ranges null if every access is of a whole page
 * @param timeChanges the indexes at which the time changes, starting with 0
 * @param times the time from each of those indexes on
 * @param operations the words of its {@link FileOperation}s
 */
record Chunk(
        long requestsBefore,
        IntBuffer events,
        @Nullable LongBuffer ranges,
        IntBuffer timeChanges,
        LongBuffer times,
        LongBuffer operations) {
    static final int SHIFT = 20;

    /** Events in every chunk but the last. */
    static final int CAPACITY = 1 << SHIFT;

    static int indexOf(long position) {
        return (int) (position & (CAPACITY - 1));
    }

    int size() {
        return events.limit();
    }

    long heapBytes() {
        return Integer.BYTES * (onHeap(events) + onHeap(timeChanges))
                + Long.BYTES * (onHeap(ranges) + onHeap(times) + onHeap(operations));
    }

    private static long onHeap(@Nullable Buffer column) {
        return column == null || column.isDirect() ? 0 : column.capacity();
    }

    /** Which of the time changes is in force at an index. */
    int changeAt(int index) {
        int low = 0;
        int high = timeChanges.limit() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (timeChanges.get(middle) <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
