package dev.tierlab.core.internal.run;

import dev.tierlab.core.Listener;
import dev.tierlab.core.internal.plugins.Catalogue;
import dev.tierlab.core.internal.provenance.CellFingerprint;
import dev.tierlab.core.internal.traces.TraceLoader;
import dev.tierlab.engine.replay.Measurements;
import dev.tierlab.engine.replay.ReplayFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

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
            List<Supplier<Ending>> endings = new ArrayList<>();
            int reused = 0;
            for (int i = 0; i < cells.size(); i++) {
                PreparedCell cell = checked.take(i);
                Optional<String> key = journal.isKept() ? CellFingerprint.of(cell) : Optional.empty();
                Optional<CellResult> earlier = key.map(journal.earlier()::get).map(cell::result);
                if (earlier.isPresent()) {
                    endings.add(earlier::get);
                    workers.progress().accept(cell.trace().events().length());
                    reused++;
                } else {
                    endings.add(start(
                            cell,
                            measured -> key.ifPresent(known -> journal.keeper().accept(known, measured)),
                            workers));
                }
            }
            if (reused > 0) {
                listener.notice(
                        String.format(Locale.ROOT, "kept %,d of %,d cells from an earlier run", reused, cells.size()));
            }

            return Outcome.of(endings.stream().map(Supplier::get).toList());
        } finally {
            listener.progress(task, 1);
        }
    }

    private Supplier<Ending> start(PreparedCell prepared, Consumer<Measurements> keeper, Workers workers) {
        Cell cell = prepared.cell();
        Future<Ending> running =
                workers.start(prepared.estimatedBytes(), () -> replay(prepared, keeper, workers.progress()));
        return () -> {
            try {
                return workers.await(running);
            } catch (OutOfMemoryError e) {
                // A policy may need more than was estimated, and still fit when it has the heap to itself.
                return replay(PreparedCell.of(cell, catalogue, loader), keeper, events -> {});
            }
        };
    }

    private static Ending replay(PreparedCell cell, Consumer<Measurements> keeper, LongConsumer progress) {
        try {
            CellResult result = cell.run(cell.replay().reportingTo(progress));
            keeper.accept(result.measurements());
            return result;
        } catch (ReplayFailure e) {
            return new Outcome.Failure(cell.cell(), e);
        }
    }
}
