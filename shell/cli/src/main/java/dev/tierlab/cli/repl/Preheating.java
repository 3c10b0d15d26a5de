package dev.tierlab.cli.repl;

import dev.tierlab.core.Tierlab;
import dev.tierlab.core.internal.run.Outcome;
import dev.tierlab.core.internal.tables.TextTable;
import dev.tierlab.dsl.internal.run.Evaluator;
import dev.tierlab.dsl.internal.session.Host;
import dev.tierlab.dsl.internal.session.SearchPath;
import dev.tierlab.dsl.internal.session.Session;
import dev.tierlab.dsl.internal.syntax.Entry;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Loads Groovy and Tablesaw while the user types the first line, by running a line in a session that nobody sees. */
record Preheating(Tierlab lab) implements Runnable, Host {
    private static final String LINE = """
            def pick = { name, size -> [name: "${name}", size: size] }
            def pair = pick 'lru', 10.percent
            policies().select('name')
            """;

    @Override
    public void run() {
        new Evaluator(new Session(lab, this, new SearchPath(List.of())), List.of()).evaluate(new Entry(LINE, "", 1));
    }

    @Override
    public PrintWriter out() {
        return new PrintWriter(Writer.nullWriter());
    }

    @Override
    public int width() {
        return TextTable.ANY_WIDTH;
    }

    @Override
    public void cellsFailed(List<Outcome.Failure> failures) {}

    @Override
    public PrintWriter verbatim() {
        return out();
    }
}
