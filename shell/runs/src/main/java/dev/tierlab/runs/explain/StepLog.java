package dev.tierlab.runs.explain;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.engine.trace.EventLog;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.tables.Lineage;
import dev.tierlab.tables.Sheet;
import dev.tierlab.workloads.TraceLoader;
import java.util.List;

/**
 * What one policy did on each request of a window.
 *
 * @param failures none, or why the replay stopped early
 */
public record StepLog(Sheet sheet, List<Outcome.Failure> failures) {
    private static final int BYTES_PER_ROW = 1024;

    public static StepLog of(List<Cell> cells, long first, long last, TraceLoader loader) {
        if (first < 1 || last < first) {
            throw new BadInputException("cannot explain requests " + first + " to " + last
                    + ": they are numbered from 1, and the last cannot come before the first");
        }
        if (cells.size() != 1) {
            throw new BadInputException("explain follows one replay, and this would be " + cells.size()
                    + "; give one trace, one policy and one size for each tier");
        }
        Cell cell = cells.get(0);
        cell.requireExact("what happens on each request");
        PreparedCell prepared = PreparedCell.of(cell, loader);
        long requests = prepared.trace().events().requestCount();
        if (first > requests) {
            throw new BadInputException("cannot explain request " + first + ": the trace has only " + requests);
        }
        checkRoom(prepared, first, last);
        String title = cell.policy() + " on requests " + first + " to " + Math.min(last, requests) + " of " + requests;
        StepRecorder recorder = new StepRecorder(prepared, first, last);
        List<Outcome.Failure> failures = List.of();
        try {
            recorder.record();
        } catch (ReplayFailure e) {
            failures = List.of(new Outcome.Failure(cell, e));
        } catch (OutOfMemoryError e) {
            failures = List.of(new Outcome.Failure(cell, new ReplayFailure("it ran out of memory", e)));
        }
        return new StepLog(new Sheet(title, recorder.columns(), Lineage.NONE), failures);
    }

    private static void checkRoom(PreparedCell prepared, long first, long last) {
        EventLog events = prepared.trace().events();
        long rows = events.positionAfter(last) - events.positionAfter(first - 1);
        long most = Heap.bytes() / BYTES_PER_ROW;
        if (rows > most) {
            throw new BadInputException(prepared.cell().trace().fullName() + ": these requests would take "
                    + Numbers.grouped(rows) + " rows to explain, and " + Numbers.grouped(most) + " is " + Heap.limit());
        }
    }
}
