package dev.tierlab.runs.sweep;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.Feedback;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.engine.bound.IoBound;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.workloads.TraceLoader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;

/** The bounds of some cells, found on this machine's threads. Cells that differ only in their policy share one. */
public final class Bounds {
    private final TraceLoader loader;
    private final int threads;

    /** The first cell of each {@link Cell#setting}. */
    private final Map<Cell.Setting, Cell> cells = new LinkedHashMap<>();

    private final Map<Cell.Setting, Double> found = new HashMap<>();

    /** Refuses any cell that has no bound. */
    public Bounds(List<Cell> all, TraceLoader loader, int threads) {
        this.loader = loader;
        this.threads = threads;
        all.forEach(cell -> cells.putIfAbsent(cell.setting(), cell));
        cells.values().forEach(this::prepare);
    }

    /** Gives each cell's bound in microseconds. Only the first call has work to do. */
    public ToDoubleFunction<Cell> find() {
        if (found.size() < cells.size()) {
            findAll();
        }
        return cell -> Objects.requireNonNull(found.get(cell.setting()));
    }

    private void findAll() {
        Feedback feedback = loader.feedback();
        String task = "finding " + Numbers.counted(cells.size(), "bound");
        double work = (double) cells.size() * IoBound.WORK + 1;
        try (Workers workers = new Workers(threads, Heap.bytes() / 2, done -> feedback.progress(task, done / work))) {
            Map<Cell.Setting, Future<Double>> jobs = new LinkedHashMap<>();
            cells.forEach((setting, cell) -> {
                IoBound bound = prepare(cell);
                jobs.put(setting, workers.start(bound.estimatedBytes(), () -> solve(cell, bound, workers.progress())));
            });
            jobs.forEach((setting, job) -> found.put(setting, workers.await(job)));
        } finally {
            feedback.progress(task, 1);
        }
    }

    /** It is not kept from the check to its turn, since that would keep every trace. */
    private IoBound prepare(Cell cell) {
        cell.requireExact("a bound");
        PreparedCell prepared = PreparedCell.of(cell, loader);
        try {
            return new IoBound(prepared.trace(), prepared.machine(), prepared.settings());
        } catch (BadInputException e) {
            throw cell.refusal(e);
        }
    }

    private static double solve(Cell cell, IoBound bound, LongConsumer progress) {
        try {
            return bound.find(progress);
        } catch (BadInputException e) {
            throw cell.refusal(e);
        } catch (OutOfMemoryError e) {
            throw cell.refusal(new BadInputException("the bound of this trace is over " + Heap.limit(), e));
        }
    }
}
