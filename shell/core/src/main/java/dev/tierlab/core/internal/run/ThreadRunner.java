package dev.tierlab.core.internal.run;

import dev.tierlab.core.Listener;
import dev.tierlab.core.internal.plugins.Catalogue;
import dev.tierlab.core.internal.traces.TraceLoader;
import java.util.List;
import java.util.Locale;

/** Replays cells on this machine, once all of them are known to be sound. */
public final class ThreadRunner implements CellRunner {

    private final Catalogue catalogue;
    private final TraceLoader loader;
    private final Listener listener;
    private final int threads;
    private final long heapBytes;

    public ThreadRunner(Catalogue catalogue, TraceLoader loader, Listener listener, int threads) {
        this(catalogue, loader, listener, threads, Runtime.getRuntime().maxMemory());
    }

    ThreadRunner(Catalogue catalogue, TraceLoader loader, Listener listener, int threads, long heapBytes) {
        this.catalogue = catalogue;
        this.loader = loader;
        this.listener = listener;
        this.threads = threads;
        this.heapBytes = heapBytes;
    }

    @Override
    public Outcome run(List<Cell> cells, Journal journal) {
        CheckedCells checked = new CheckedCells(cells, catalogue, loader, heapBytes / 4);
        String task = "replaying " + cells.size() + (cells.size() == 1 ? " cell" : " cells");
        long budget = heapBytes * 3 / 4 - checked.keptBytes();
        try (Workers workers =
                new Workers(threads, budget, done -> listener.progress(task, done / (checked.events() + 1.0)))) {
            Sweep sweep = new Sweep(cells, checked::take, journal, workers);
            Outcome outcome = sweep.run();
            if (sweep.reused() > 0) {
                listener.notice(String.format(
                        Locale.ROOT, "kept %,d of %,d cells from an earlier run", sweep.reused(), cells.size()));
            }
            return outcome;
        } finally {
            listener.progress(task, 1);
        }
    }
}
