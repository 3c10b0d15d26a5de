package dev.tierlab.api.trace;

import dev.tierlab.api.internal.Internal;

/**
 * A sink that takes many reads of whole pages at once, for a format whose records cost less to read than to pass on.
 */
@Internal
public interface PageReads {
    /** The first so many numbers are each a request for that page of the file. No page's offset overflows. */
    void readPages(long timeUs, int file, long[] numbers, int count, int pageSize);

    /** For any sink. */
    static void send(TraceSink sink, long timeUs, int file, long[] numbers, int count, int pageSize) {
        if (sink instanceof PageReads bulk) {
            bulk.readPages(timeUs, file, numbers, count, pageSize);
            return;
        }
        for (int i = 0; i < count; i++) {
            sink.read(timeUs, file, numbers[i] * pageSize, pageSize);
        }
    }
}
