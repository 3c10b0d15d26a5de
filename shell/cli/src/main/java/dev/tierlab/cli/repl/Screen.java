package dev.tierlab.cli.repl;

import java.io.PrintWriter;

/** Where the prompt's results and errors go. */
public interface Screen {
    PrintWriter out();

    /** The same stream, with control characters left as they are. */
    PrintWriter verbatim();

    /** The columns that a table may take when the program starts. */
    int width();

    void notice(String message);

    void error(String message, Throwable fault);

    /** Reports a fault, and returns the exit code for it. */
    int fail(Throwable fault);
}
