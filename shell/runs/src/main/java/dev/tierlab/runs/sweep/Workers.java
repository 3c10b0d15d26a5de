package dev.tierlab.runs.sweep;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/**
 * Threads that run no more jobs at once than fit a budget of memory; a job too big for it runs alone. Whenever the
 * caller waits, it reports the progress, and an interrupt makes it throw {@link CancellationException}.
 */
final class Workers implements AutoCloseable {
    private static final long REPORT_EVERY_MS = 100;
    private static final long STOP_WITHIN_MS = 300;

    private final ExecutorService pool;
    private final int threads;
    private final MemoryBudget memory;
    private final LongConsumer report;
    private final LongAdder done = new LongAdder();
    // These are guarded by the budget, on which all who share it wait.
    private int running;
    private long runningBytes;
    private boolean closed;

    @SuppressWarnings("UnnecessaryLambda") // Made in advance, for when the heap is full.
    private final BooleanSupplier idle = () -> running == 0;

    /** The report is told how much work is done in all. */
    Workers(int threads, long budgetBytes, LongConsumer report) {
        this(threads, new MemoryBudget(budgetBytes), report);
    }

    /** Others may be using the budget too. */
    Workers(int threads, MemoryBudget memory, LongConsumer report) {
        this.threads = threads;
        this.memory = memory;
        this.report = report;
        pool = Executors.newCachedThreadPool(Workers::daemon);
    }

    /** Where jobs add the work that they have done. */
    LongConsumer progress() {
        return done::add;
    }

    /** Waits until there is a thread and memory for the job. */
    <T> Future<T> start(long bytes, Callable<T> job) {
        synchronized (memory) {
            waitUntil(() -> running < threads && memory.hasRoomToRun(bytes));
            Future<T> started = pool.submit(() -> {
                try {
                    return job.call();
                } finally {
                    finish(bytes);
                }
            });
            // Not before, since submitting can run out of memory. The job cannot finish until this method returns.
            running++;
            runningBytes += bytes;
            memory.start(bytes);
            return started;
        }
    }

    /** Waits for every job. It allocates nothing but what the report does. */
    void awaitIdle() {
        waitUntil(idle);
    }

    /** Waits for every job, and returns what this one returned or throws what it threw. */
    <T> T await(Future<T> job) {
        awaitIdle();
        try {
            return job.get();
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(STOP_WITHIN_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        synchronized (memory) {
            // A policy that is stuck must not hold up later sweeps.
            closed = true;
            memory.finish(running, runningBytes);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void finish(long bytes) {
        synchronized (memory) {
            if (!closed) {
                running--;
                runningBytes -= bytes;
                memory.finish(1, bytes);
            }
        }
    }

    private void waitUntil(BooleanSupplier condition) {
        synchronized (memory) {
            try {
                while (!condition.getAsBoolean()) {
                    memory.wait(REPORT_EVERY_MS);
                    report.accept(done.sum());
                }
            } catch (InterruptedException e) {
                throw cancelled();
            }
        }
    }

    static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }

    /** A policy stuck in a loop of its own must not keep the process alive. */
    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tierlab-replay");
        thread.setDaemon(true);
        // A job's faults are in its future. Between jobs, a thread can only run out of memory, and is replaced.
        thread.setUncaughtExceptionHandler((dead, failure) -> {});
        return thread;
    }
}
