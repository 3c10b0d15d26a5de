package dev.tierlab.runs.cluster;

import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceFacts;
import dev.tierlab.workloads.TraceSource;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a task sends back. */
public sealed interface BatchReport extends Serializable {
    /** Bad input, which trying again on another executor would not mend. */
    record Refused(String message, List<String> notices) implements BatchReport {}

    /**
     * Results and failures are by the cell's index in the experiment.
     *
     * @param first the index of the batch's first cell
     * @param journalled the cells that are new to the journal, by their keys
     * @param reused how many cells the journal had
     * @param traces of each of the first cell's {@link #recordedSources}
     */
    record Replayed(
            int first,
            Map<Integer, CellResult> results,
            Map<Integer, ReplayFailure> failures,
            Map<String, Measurements> journalled,
            int reused,
            List<TraceFacts> traces,
            List<String> notices)
            implements BatchReport {
        /** Those that provenance takes the facts of, which the driver then need not read. */
        static List<TraceSource> recordedSources(Cell cell) {
            return Stream.concat(
                            Stream.of(cell.recordedSource()),
                            cell.traces().skip(1).map(NamedTrace::source))
                    .toList();
        }
    }
}
