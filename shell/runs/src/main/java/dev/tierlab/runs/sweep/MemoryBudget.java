package dev.tierlab.runs.sweep;

import java.util.HashMap;
import java.util.Map;

/**
 * The memory that the sweeps of one JVM share, for the traces that they keep and the jobs that they run. A job that
 * does not fit waits until it does, or until it can run alone, so a sweep that has its traces always gets on.
 */
public final class MemoryBudget {
    private final long bytes;
    private final Map<Object, Traces> kept = new HashMap<>();

    private long usedBytes;
    private int jobs;

    // What a trace needs is known only once it is read. The best guess is what the last one did.
    private long lastTraceBytes;
    private long lastJobBytes;

    /** They count once, however many sweeps use them. */
    private static final class Traces {
        long bytes;
        int sweeps;
        boolean beingRead;
    }

    public MemoryBudget(long bytes) {
        this.bytes = bytes;
        lastTraceBytes = bytes / 6;
        lastJobBytes = bytes / 6;
    }

    /** Leaves a quarter of the heap for results and garbage. */
    public static MemoryBudget ofHeap(long heapBytes) {
        return new MemoryBudget(heapBytes * 3 / 4);
    }

    /** The most that one sweep should keep of traces that it could read again. */
    long forTraces() {
        return bytes / 3;
    }

    /** Waits until nobody is reading the same traces, and there is room to read them and to run a cell. */
    synchronized Lease read(Object key) {
        try {
            while (!mayRead(key)) {
                wait();
            }
        } catch (InterruptedException e) {
            throw Workers.cancelled();
        }
        return new Lease(key);
    }

    synchronized boolean hasRoomToRun(long jobBytes) {
        return jobs == 0 || usedBytes + jobBytes <= bytes;
    }

    synchronized void start(long jobBytes) {
        jobs++;
        usedBytes += jobBytes;
        lastJobBytes = jobBytes;
    }

    synchronized void finish(int someJobs, long theirBytes) {
        jobs -= someJobs;
        usedBytes -= theirBytes;
        notifyAll();
    }

    private boolean mayRead(Object key) {
        Traces traces = kept.get(key);
        return traces == null
                ? kept.isEmpty() || usedBytes + lastTraceBytes + lastJobBytes <= bytes
                : !traces.beingRead && hasRoomToRun(lastJobBytes);
    }

    /** One sweep's claim on its traces. It starts as a job, which reads them and checks the cells. */
    final class Lease implements AutoCloseable {
        private final Object key;
        private final Traces traces;
        private final long readingBytes;
        private boolean reading = true;

        private Lease(Object key) {
            this.key = key;
            traces = kept.computeIfAbsent(key, unused -> new Traces());
            readingBytes = lastJobBytes + (traces.sweeps == 0 ? lastTraceBytes : 0);
            traces.sweeps++;
            traces.beingRead = true;
            jobs++;
            usedBytes += readingBytes;
        }

        /** The reading is over, and this much stays. */
        void keep(long traceBytes) {
            synchronized (MemoryBudget.this) {
                usedBytes += traceBytes - traces.bytes;
                traces.bytes = traceBytes;
                lastTraceBytes = traceBytes;
                endReading();
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                endReading();
                if (--traces.sweeps == 0) {
                    kept.remove(key);
                    finish(0, traces.bytes);
                }
            }
        }

        private void endReading() {
            if (reading) {
                reading = false;
                traces.beingRead = false;
                finish(1, readingBytes);
            }
        }
    }
}
