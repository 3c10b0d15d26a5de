package dev.tierlab.runs.cluster;

import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.Feedback;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.sweep.ThreadRunner;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceFacts;
import dev.tierlab.workloads.TraceLoader;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The work of one task: cells of one trace, which is therefore read once.
 *
 * @param places where each cell is in the experiment
 */
public record Batch(List<Integer> places, PackedCells packed) implements Serializable {
    /** A batch for each trace, unless that would leave cores idle. */
    static List<Batch> split(List<Cell> cells, int cores) {
        Map<NamedTrace, List<Integer>> byTrace = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            byTrace.computeIfAbsent(cells.get(i).trace(), unused -> new ArrayList<>())
                    .add(i);
        }
        int partsWanted = (cores + byTrace.size() - 1) / byTrace.size();
        List<Batch> batches = new ArrayList<>();
        for (List<Integer> indexes : byTrace.values()) {
            int parts = Math.min(partsWanted, indexes.size());
            for (int part = 0; part < parts; part++) {
                List<Integer> some = List.copyOf(
                        indexes.subList(part * indexes.size() / parts, (part + 1) * indexes.size() / parts));
                batches.add(new Batch(
                        some, new PackedCells(some.stream().map(cells::get).toList())));
            }
        }
        return batches;
    }

    /** The executor's side: the same runner that a laptop uses. */
    BatchReport replay(Catalogue catalogue, Shipment shipment) {
        List<String> notices = new CopyOnWriteArrayList<>();
        TraceLoader traces = new TraceLoader(catalogue, Feedback.ofNotices(notices::add));
        List<Cell> cells = packed.unpack();
        Map<String, Measurements> journalled = new ConcurrentHashMap<>();
        Outcome outcome = new ThreadRunner(traces, 1, Heap.bytes()).run(cells, shipment.journal(journalled::put));

        IdentityHashMap<Cell, Integer> indexes = new IdentityHashMap<>();
        cells.forEach(cell -> indexes.put(cell, places.get(indexes.size())));
        Map<Integer, CellResult> results = new HashMap<>();
        Map<Integer, ReplayFailure> failures = new HashMap<>();
        outcome.results().forEach(result -> results.put(indexes.get(result.cell()), result));
        for (Outcome.Failure failure : outcome.failures()) {
            failures.put(indexes.get(failure.cell()), failure.cause().portable());
        }
        Cell first = cells.get(0);
        TraceFacts facts =
                traces.facts(first.recordedSource(), first.conditions().geometry());
        return new BatchReport.Replayed(results, failures, journalled, facts, notices);
    }
}
