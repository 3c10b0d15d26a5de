package dev.tierlab.runs.cluster;

import dev.tierlab.api.BadInputException;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.sweep.MemoryBudget;
import dev.tierlab.runs.sweep.ThreadRunner;
import dev.tierlab.workloads.TraceFacts;
import dev.tierlab.workloads.TraceLoader;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The executor's side of one batch, with the same runner that a laptop uses. */
final class Task {
    private final Shipment shipment;
    private final Batch batch;
    private final MemoryBudget memory;
    private final List<Cell> cells;
    private final Host.Reader reader;
    private final Wording wording;

    private boolean ranOutOfMemory;

    Task(Shipment shipment, Batch batch, MemoryBudget memory, Function<Cell, Host.Reader> readers) {
        this.shipment = shipment;
        this.batch = batch;
        this.memory = memory;
        cells = batch.packed().unpack();
        reader = readers.apply(cells.get(0));
        wording = shipment.wording
                .and(reader.equipment().wording())
                .and(batch.packed().wording());
    }

    BatchReport run() {
        try {
            return replay();
        } catch (BadInputException e) {
            noteMemory(e);
            // The driver has found the file, so the whole path is what the user needs to see.
            String message = e.getCause() instanceof FileSystemException
                    ? "on an executor, " + e.getMessage()
                    : wording.apply(String.valueOf(e.getMessage()));
            return new BatchReport.Refused(message, notices());
        }
    }

    boolean ranOutOfMemory() {
        return ranOutOfMemory;
    }

    private BatchReport replay() {
        TraceLoader loader = reader.loader();
        Map<String, Measurements> journalled = new ConcurrentHashMap<>();
        List<TraceFacts> facts = new ArrayList<>();
        Cell first = cells.get(0);
        ThreadRunner.Swept swept = new ThreadRunner(loader, 1, memory)
                .sweep(
                        cells,
                        shipment.journal(journalled::put),
                        () -> BatchReport.Replayed.recordedSources(first)
                                .forEach(source -> facts.add(
                                        loader.facts(source, first.conditions().geometry()))));

        IdentityHashMap<Cell, Integer> places = new IdentityHashMap<>();
        cells.forEach(cell -> places.put(cell, batch.places().get(places.size())));
        Map<Integer, CellResult> results = new HashMap<>();
        Map<Integer, ReplayFailure> failures = new HashMap<>();
        swept.outcome().results().forEach(result -> results.put(places.get(result.cell()), result));
        for (Outcome.Failure failure : swept.outcome().failures()) {
            noteMemory(failure.cause());
            failures.put(places.get(failure.cell()), failure.cause().portable(wording::apply));
        }
        return new BatchReport.Replayed(
                batch.places().get(0), results, failures, journalled, swept.reused(), facts, notices());
    }

    private List<String> notices() {
        return reader.notices().stream().map(wording::apply).toList();
    }

    private void noteMemory(Throwable fault) {
        // Causes can form a ring.
        ranOutOfMemory |= Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }
}
