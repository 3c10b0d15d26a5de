package dev.tierlab.dsl;

import dev.tierlab.core.Hierarchy;
import dev.tierlab.core.Internal;
import dev.tierlab.core.internal.tables.Drawable;
import dev.tierlab.dsl.internal.session.Session;
import dev.tierlab.dsl.internal.session.SessionBinding;
import groovy.lang.Closure;
import groovy.lang.DelegatesTo;
import groovy.lang.Script;
import java.io.PrintWriter;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.FormatHelper;
import tech.tablesaw.api.Table;

/** The base class of every script, whose methods are the top-level words of the DSL. */
public abstract class TierlabScript extends Script
        implements PolicyWords, DeviceWords, TraceFileWords, WorkloadWords, ResultWords, ReportWords {
    public Hierarchy hierarchy(
            CharSequence name,
            @DelegatesTo(value = HierarchyBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> body) {
        return BlockRunner.run(body, new HierarchyBlock(name.toString(), session()), "hierarchy")
                .finish();
    }

    public DeclaredExperiment experiment(
            CharSequence title,
            @DelegatesTo(value = ExperimentBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> body) {
        ExperimentBlock block = BlockRunner.run(body, new ExperimentBlock(title.toString(), session()), "experiment");
        return new DeclaredExperiment(block.finish(), session());
    }

    public DeclaredExperiment experiment(
            @DelegatesTo(value = ExperimentBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> body) {
        return experiment("", body);
    }

    /** A table is printed whole and aligned, where Tablesaw itself would cut it to 20 rows. */
    @Override
    public void println(Object value) {
        if (value instanceof Table table) {
            session().print(table);
        } else if (value instanceof Drawable drawable) {
            printer(value).print(drawable.draw(session().host().width()));
            printer(value).flush();
        } else {
            printer(value).println(FormatHelper.toString(value));
        }
    }

    // Script's own methods print to the variable "out", a name that users want for their output folders.
    @Override
    public void println() {
        session().host().out().println();
    }

    @Override
    public void print(Object value) {
        printer(value).print(FormatHelper.toString(value));
        printer(value).flush();
    }

    @Override
    public void printf(String format, Object value) {
        print(DefaultGroovyMethods.sprintf(this, format, value));
    }

    @Override
    public void printf(String format, Object[] values) {
        print(DefaultGroovyMethods.sprintf(this, format, values));
    }

    /** Groovy's own would sleep through Ctrl-C. */
    public void sleep(long milliseconds) throws InterruptedException {
        Thread.sleep(milliseconds);
    }

    @Internal
    @Override
    public Session session() {
        return ((SessionBinding) getBinding()).session();
    }

    private PrintWriter printer(Object value) {
        return value instanceof CharSequence || value instanceof Character
                ? session().host().verbatim()
                : session().host().out();
    }
}
