package dev.tierlab.dsl.internal.session;

import dev.tierlab.core.internal.run.Outcome;
import java.io.PrintWriter;
import java.util.List;

/** What scripts need of the program that runs them. */
public interface Host {
    PrintWriter out();

    /** The columns that a table may take. */
    int width();

    void cellsFailed(List<Outcome.Failure> failures);
}
