package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.core.internal.explain.StepRecorder;
import dev.tierlab.core.internal.run.Cell;
import dev.tierlab.core.internal.run.Outcome;
import dev.tierlab.core.internal.run.PreparedCell;
import dev.tierlab.core.internal.run.Systems;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.engine.trace.EventLog;
import dev.tierlab.engine.trace.Heap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** What one policy did on each request of a window: a row for each page access, sync, periodic flush and delete. */
public final class Explanation {
    private static final int BYTES_PER_ROW = 1024;

    private final String title;
    private final List<Column<?>> columns;
    private final Outcome.@Nullable Failure failure;

    private Explanation(String title, List<Column<?>> columns, Outcome.@Nullable Failure failure) {
        this.title = title;
        this.columns = columns;
        this.failure = failure;
    }

    /**
     * Replays an experiment of one cell from the start of its trace, and explains the requests from {@code first} to
     * {@code last}, both included. They are numbered from 1, as in the message of a cell that fails.
     */
    public static Explanation of(Tierlab lab, Experiment experiment, long first, long last) {
        if (first < 1 || last < first) {
            throw new BadInputException("cannot explain requests " + first + " to " + last
                    + ": they are numbered from 1, and the last cannot come before the first");
        }
        Cell cell = onlyCell(experiment);
        new Systems(lab.catalogue()).check(cell.hierarchy(), cell.policy());
        PreparedCell prepared = PreparedCell.of(cell, lab.catalogue(), lab.traces());
        long requests = prepared.trace().events().requestCount();
        if (first > requests) {
            throw new BadInputException("cannot explain request " + first + ": the trace has only " + requests);
        }
        checkRoom(prepared, first, last);
        String title = cell.policy() + " on requests " + first + " to " + Math.min(last, requests) + " of " + requests;
        StepRecorder recorder = new StepRecorder(prepared, first, last);
        try {
            recorder.record();
            return new Explanation(title, recorder.columns(), null);
        } catch (ReplayFailure e) {
            return new Explanation(title, recorder.columns(), new Outcome.Failure(cell, e));
        } catch (OutOfMemoryError e) {
            return new Explanation(
                    title, recorder.columns(), new Outcome.Failure(cell, new ReplayFailure("it ran out of memory", e)));
        }
    }

    /** If the policy failed, the last row is the step that it failed in. */
    public Table table() {
        return Table.create(title, columns);
    }

    /** Why the replay stopped early, if the policy threw or broke a rule. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure).map(Outcome.Failure::message);
    }

    /** None, or the one. */
    @Internal
    public List<Outcome.Failure> failedCells() {
        return Stream.ofNullable(failure).toList();
    }

    @Internal
    public String title() {
        return title;
    }

    @Internal
    public List<Column<?>> columns() {
        return columns;
    }

    private static void checkRoom(PreparedCell prepared, long first, long last) {
        EventLog events = prepared.trace().events();
        long rows = events.positionAfter(last) - events.positionAfter(first - 1);
        long most = Heap.bytes() / BYTES_PER_ROW;
        if (rows > most) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: these requests would take %,d rows to explain, and %,d is %s",
                    prepared.cell().trace().fullName(),
                    rows,
                    most,
                    Heap.limit()));
        }
    }

    private static Cell onlyCell(Experiment experiment) {
        if (experiment.cells().size() != 1) {
            throw new BadInputException("explain follows one replay, and this would be "
                    + experiment.cells().size() + "; give one trace, one policy and one size for each tier");
        }
        return experiment.cells().get(0);
    }
}
