package dev.tierlab.runs.cluster;

import dev.tierlab.api.BadInputException;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Ending;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.sweep.Journal;
import dev.tierlab.workloads.TraceFacts;
import dev.tierlab.workloads.TraceLoader;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Puts the tasks' reports back into the experiment's order, under the driver's own cells. */
final class Gathering {
    private final List<Cell> cells;
    private final Journal journal;
    private final TraceLoader traces;
    private final Consumer<String> notices;

    private final SortedMap<Integer, Ending> endings = new TreeMap<>();

    /** By their batch's first cell. They wait for those before them, so that they come in the order of the traces. */
    private final Map<Integer, List<String>> untold = new HashMap<>();

    private int told;
    private int reused;

    Gathering(List<Cell> cells, Journal journal, TraceLoader traces, Consumer<String> notices) {
        this.cells = cells;
        this.journal = journal;
        this.traces = traces;
        this.notices = notices;
    }

    void add(BatchReport report) {
        if (report instanceof BatchReport.Refused refused) {
            refused.notices().forEach(notices);
            throw new BadInputException(refused.message());
        }
        BatchReport.Replayed replayed = (BatchReport.Replayed) report;
        reused += replayed.reused();
        replayed.journalled().forEach(journal.keeper());
        replayed.failures().forEach((index, cause) -> endings.put(index, new Outcome.Failure(cells.get(index), cause)));
        replayed.results().forEach((index, sent) -> {
            Cell cell = cells.get(index);
            endings.put(
                    index, new CellResult(cell, sent.dramPages(), sent.nvmPages(), sent.measurements(), sent.unseen()));
        });
        Cell first = cells.get(replayed.first());
        Iterator<TraceFacts> facts = replayed.traces().iterator();
        BatchReport.Replayed.recordedSources(first)
                .forEach(source -> traces.remember(source, first.conditions().geometry(), facts.next()));
        untold.put(replayed.first(), replayed.notices());
        for (; endings.containsKey(told); told++) {
            untold.getOrDefault(told, List.of()).forEach(notices);
        }
    }

    int reused() {
        return reused;
    }

    boolean isComplete() {
        return endings.size() == cells.size();
    }

    double fraction() {
        return (double) endings.size() / cells.size();
    }

    Outcome outcome() {
        return Outcome.of(List.copyOf(endings.values()));
    }
}
