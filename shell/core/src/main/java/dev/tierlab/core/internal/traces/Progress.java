package dev.tierlab.core.internal.traces;

import dev.tierlab.core.Listener;
import java.util.concurrent.CancellationException;

/** Reports how far a pass over many requests has come, and stops it when the thread is interrupted. */
public final class Progress implements AutoCloseable {
    private static final int STEPS_BETWEEN_REPORTS = 1 << 16;

    private final String task;
    private final long total;
    private final Listener listener;
    private long done;
    private long nextReport;

    public Progress(String task, long total, Listener listener) {
        this.task = task;
        this.total = total;
        this.listener = listener;
    }

    public void advance(int steps) {
        done += steps;
        if (done >= nextReport && done < total) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            listener.progress(task, (double) done / total);
            nextReport = done + STEPS_BETWEEN_REPORTS;
        }
    }

    @Override
    public void close() {
        listener.progress(task, 1);
    }
}
