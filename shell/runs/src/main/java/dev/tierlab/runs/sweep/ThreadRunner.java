package dev.tierlab.runs.sweep;

import dev.tierlab.base.Feedback;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.workloads.TraceLoader;
import java.util.List;

/**
 * Replays cells on this machine, once all of them are known to be sound. Runners that have the same loader are taken to
 * keep the same traces.
 */
public record ThreadRunner(TraceLoader loader, int threads, MemoryBudget memory) implements CellRunner {
    public ThreadRunner(TraceLoader loader, int threads, long heapBytes) {
        this(loader, threads, MemoryBudget.ofHeap(heapBytes));
    }

    @Override
    public Outcome run(List<Cell> cells, Journal journal) {
        Swept swept = sweep(cells, journal, () -> {});
        Journal.tellKept(swept.reused(), cells.size(), loader.feedback());
        return swept.outcome();
    }

    /** With the number of cells that the journal had. */
    public record Swept(Outcome outcome, int reused) {}

    /** The action is run once the traces are read, and before any replay. */
    public Swept sweep(List<Cell> cells, Journal journal, Runnable whenRead) {
        try (MemoryBudget.Lease lease = memory.read(loader)) {
            CheckedCells checked = new CheckedCells(cells, loader, memory.forTraces());
            whenRead.run();
            lease.keep(checked.keptBytes());
            return replay(cells, checked, journal);
        }
    }

    private Swept replay(List<Cell> cells, CheckedCells checked, Journal journal) {
        Feedback feedback = loader.feedback();
        String task = "replaying " + Numbers.counted(cells.size(), "cell");
        try (Workers workers =
                new Workers(threads, memory, done -> feedback.progress(task, done / (checked.events() + 1.0)))) {
            Sweep sweep = new Sweep(cells, checked::take, index -> checked.groupAt(index, threads), journal, workers);
            return new Swept(sweep.run(), sweep.reused());
        } finally {
            feedback.progress(task, 1);
        }
    }
}
