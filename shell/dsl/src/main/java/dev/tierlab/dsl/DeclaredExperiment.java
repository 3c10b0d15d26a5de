package dev.tierlab.dsl;

import dev.tierlab.core.Experiment;
import dev.tierlab.core.Results;
import dev.tierlab.dsl.internal.session.Session;

/** What {@code experiment { ... }} returns. */
public final class DeclaredExperiment {
    private final Experiment experiment;
    private final Session session;

    DeclaredExperiment(Experiment experiment, Session session) {
        this.experiment = experiment;
        this.session = session;
    }

    /** Cells that fail are reported and have no row; the script goes on, and then exits with 1. */
    public Results run() {
        return session.run(experiment);
    }

    @Override
    public String toString() {
        return experiment + "; call run() on it";
    }
}
