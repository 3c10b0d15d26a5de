package dev.tierlab.dsl.internal.run;

import dev.tierlab.base.files.TextFiles;
import dev.tierlab.dsl.internal.compile.ScriptCache;
import dev.tierlab.dsl.internal.compile.ScriptCompiler;
import dev.tierlab.dsl.internal.faults.ScriptFaults;
import dev.tierlab.dsl.internal.faults.ScriptFaults.Line;
import dev.tierlab.dsl.internal.session.Session;
import dev.tierlab.dsl.internal.session.SessionBinding;
import groovy.lang.Script;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** Compiles and runs a script file. */
public record ScriptRunner(Session session) {

    /** The script sees the arguments as the list {@code args}. Any fault is thrown with the script's line in it. */
    public void run(Path script, List<String> arguments) {
        run(script, arguments, () -> {});
    }

    /** With something to do once Groovy is ready, and before any of the script's code runs. */
    public void run(Path script, List<String> arguments, Runnable beforeItRuns) {
        String source = TextFiles.read(script, "a script");
        if (SessionFormat.isSession(source, script)) {
            beforeItRuns.run();
            new Evaluator(session, arguments).replay(source, script);
            return;
        }
        session.frontEnd().workspace().startScript(script);
        session.setSource(source);
        SessionBinding binding = new SessionBinding(session, arguments);
        try {
            ScriptCompiler.Compiled compiled = ScriptCache.compile(source);
            beforeItRuns.run();
            compiled.script(binding).ifPresent(Script::run);
        } catch (Exception | AssertionError | StackOverflowError e) {
            IntFunction<Line> lines = number -> new Line(script + ":" + number, "");
            ScriptFaults faults = new ScriptFaults(
                    new Line(script.toString(), ""), lines, binding.values().keySet());
            throw faults.explain(e, source);
        } finally {
            session.host().out().flush();
        }
    }
}
