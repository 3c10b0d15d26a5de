package dev.tierlab.core;

import dev.tierlab.core.internal.run.Outcome;
import dev.tierlab.core.internal.tables.ResultColumns;
import java.util.List;

/** An experiment's table, with a row for each cell, and the two tables that go into more detail. */
public final class Results extends ResultTable {
    private final Outcome outcome;
    private final Tierlab lab;

    Results(Experiment experiment, Outcome outcome, Tierlab lab) {
        super(experiment.title(), ResultColumns.perCell(outcome.results()), Provenance.of(experiment, outcome, lab));
        this.lab = lab;
        this.outcome = outcome;
    }

    /** A row for each memory tier, storage and swap device of each cell. */
    public ResultTable tiers() {
        return with(ResultColumns.perTier(outcome.results()));
    }

    /** A row for each stretch of the trace in each cell. */
    public ResultTable intervals() {
        return with(ResultColumns.perInterval(outcome.results()));
    }

    /** A message for each cell that failed and so has no row. */
    public List<String> failures() {
        return outcome.failures().stream().map(Outcome.Failure::message).toList();
    }

    /** The workbench that ran the experiment. */
    Tierlab lab() {
        return lab;
    }

    @Internal
    public Outcome outcome() {
        return outcome;
    }
}
