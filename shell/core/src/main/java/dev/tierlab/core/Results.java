package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.runs.Workbench;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.results.Caveats;
import dev.tierlab.runs.results.CostColumns;
import dev.tierlab.runs.results.ResultColumns;
import dev.tierlab.tables.Sheet;
import java.util.List;

/** An experiment's table, with a row for each cell, and the tables that go into more detail. */
public final class Results extends ResultTable {
    private final Outcome outcome;
    private final Workbench workbench;

    Results(Sheet sheet, Outcome outcome, Workbench workbench) {
        super(sheet.title(), sheet.columns(), sheet.lineage());
        this.workbench = workbench;
        this.outcome = outcome;
    }

    /** A row for each memory tier, storage and swap device of each cell. */
    public ResultTable tiers() {
        outcome.results().forEach(result -> result.cell().requireExact("the table of tiers"));
        return with(ResultColumns.perTier(outcome.results()));
    }

    /** A row for each stretch of the trace in each cell. */
    public ResultTable intervals() {
        outcome.results().forEach(result -> result.cell().requireExact("the table of intervals"));
        return with(ResultColumns.perInterval(outcome.results()));
    }

    /**
     * The distribution of the times of reads, writes and syncs: a row for each bucket of each cell that has a clock.
     *
     * @throws BadInputException if no cell has one
     */
    public ResultTable latencies() {
        List<CellResult> cells = outcome.results();
        if (!cells.isEmpty()
                && cells.stream().noneMatch(cell -> cell.measurements().hasClock())) {
            throw new BadInputException("latencies need a clock; add clock() to the experiment (in Java, clock(true))");
        }
        Caveats.unclocked(cells).ifPresent(workbench::notice);
        return with(ResultColumns.perLatency(cells));
    }

    /** This table with {@code io_cost_us}: the I/O time, and a write for each page that is dirty at the end. */
    public ResultTable costs() {
        return with(CostColumns.withCosts(outcome.results(), workbench.systems()));
    }

    /**
     * The {@linkplain #costs cost} of each cell beside {@code io_time_bound_us}, which no policy can beat. Before the
     * cells of each trace and hierarchy comes a row for the bound itself, as the policy {@code bound}. It takes some
     * seconds for each million accesses, and the workbench must still be open.
     *
     * @throws BadInputException if a cell has an operating system, or a drive that is not flat-priced
     */
    public ResultTable bound() {
        List<Cell> cells = outcome.results().stream().map(CellResult::cell).toList();
        return with(CostColumns.withBounds(
                outcome.results(), workbench.bounds(cells).find(), true, workbench.systems()));
    }

    /** A message for each cell that failed and so has no row. */
    public List<String> failures() {
        return outcome.failures().stream().map(Outcome.Failure::message).toList();
    }

    /** The workbench that ran the experiment. */
    Workbench workbench() {
        return workbench;
    }

    Outcome outcome() {
        return outcome;
    }
}
