package dev.tierlab.runs.cluster;

import dev.tierlab.api.BadInputException;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Ending;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.sweep.Journal;
import dev.tierlab.workloads.TraceLoader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Puts the tasks' reports back into the experiment's order, under the driver's own cells. */
final class Gathering {
    private final List<Cell> cells;
    private final Journal journal;
    private final TraceLoader traces;

    private final SortedMap<Integer, Ending> endings = new TreeMap<>();
    private final Set<String> noticed = new HashSet<>();

    Gathering(List<Cell> cells, Journal journal, TraceLoader traces) {
        this.cells = cells;
        this.journal = journal;
        this.traces = traces;
    }

    void add(BatchReport report) {
        if (report instanceof BatchReport.Refused refused) {
            throw new BadInputException(refused.message());
        }
        BatchReport.Replayed replayed = (BatchReport.Replayed) report;
        replayed.notices().stream().filter(noticed::add).forEach(traces.feedback()::notice);
        replayed.journalled().forEach(journal.keeper());
        replayed.failures().forEach((index, cause) -> endings.put(index, new Outcome.Failure(cells.get(index), cause)));
        replayed.results().forEach((index, sent) -> {
            Cell cell = cells.get(index);
            endings.put(
                    index, new CellResult(cell, sent.dramPages(), sent.nvmPages(), sent.measurements(), sent.unseen()));
        });
        replayed.results().keySet().stream()
                .findAny()
                .map(cells::get)
                .ifPresent(cell ->
                        traces.remember(cell.recordedSource(), cell.conditions().geometry(), replayed.trace()));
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
