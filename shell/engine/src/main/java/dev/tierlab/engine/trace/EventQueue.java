package dev.tierlab.engine.trace;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Passes events to the log in batches. Once a trace turns out to be long, a second thread writes each batch while the
 * reader fills the next. Batches are written one at a time and in order, so the result is the same.
 */
final class EventQueue implements AutoCloseable {
    private static final int SHORT_TRACE_BATCH = 1 << 10;
    private static final int SHORT_TRACE_BATCHES = 256;
    private static final int LONG_TRACE_BATCH = 1 << 15;

    private final EventLogWriter log;
    private final PageIds pageIds;
    private EventBatch filling = new EventBatch(SHORT_TRACE_BATCH);
    private int batchesWritten;
    private @Nullable ExecutorService writer;

    /** Gives the batch that was last handed over back, once it is written. */
    private CompletableFuture<EventBatch> writing = CompletableFuture.completedFuture(filling);

    EventQueue(EventLogWriter log, PageIds pageIds) {
        this.log = log;
        this.pageIds = pageIds;
    }

    void addAccess(int kind, int file, long number, long range, long timeUs) {
        filling.add(Event.of(kind, file), number, range, timeUs);
        if (filling.isFull()) {
            handOver();
        }
    }

    void addReads(int file, long[] numbers, int count, long timeUs) {
        for (int from = 0; from < count; ) {
            from += filling.addAll(Event.of(Event.READ, file), numbers, from, count, timeUs);
            if (filling.isFull()) {
                handOver();
            }
        }
    }

    /** An event that has a file and no page. */
    void add(int kind, int file, long timeUs) {
        addAccess(kind, file, 0, Event.WHOLE_PAGE, timeUs);
    }

    void add(FileOperation operation, long timeUs) {
        filling.operations.add(operation);
        add(Event.FILE_OPERATION, operation.file(), timeUs);
    }

    /** Returns when every event is in the log. */
    void flush() {
        awaitWritten();
        write(filling);
    }

    @Override
    public void close() {
        if (writer != null) {
            // The log is closed next, and must not be in use. Any failure is reported elsewhere, or no longer matters.
            writing.exceptionally(failure -> filling).join();
            writer.shutdown();
        }
    }

    private void handOver() {
        if (writer != null) {
            EventBatch full = filling;
            filling = awaitWritten();
            writing = CompletableFuture.supplyAsync(() -> write(full), writer);
            return;
        }
        write(filling);
        if (++batchesWritten == SHORT_TRACE_BATCHES) {
            writer = Executors.newSingleThreadExecutor(EventQueue::daemon);
            filling = new EventBatch(LONG_TRACE_BATCH);
            writing = CompletableFuture.completedFuture(new EventBatch(LONG_TRACE_BATCH));
        }
    }

    private EventBatch write(EventBatch batch) {
        try {
            if (batch.size > 0) {
                pageIds.identify(batch);
                log.append(batch);
            }
        } finally {
            batch.clear();
        }
        return batch;
    }

    private EventBatch awaitWritten() {
        try {
            return writing.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tierlab-paging");
        thread.setDaemon(true);
        // Running out of memory is reported by the reader, which hears of it through the batch.
        thread.setUncaughtExceptionHandler((dead, failure) -> {});
        return thread;
    }
}
