package dev.tierlab.cli.commands;

import dev.tierlab.base.files.FileUse;
import dev.tierlab.cli.options.RunnerOptions;
import dev.tierlab.cli.terminal.Console;
import dev.tierlab.core.FrontEnd;
import dev.tierlab.core.Tierlab;
import dev.tierlab.dsl.internal.run.ScriptRunner;
import dev.tierlab.dsl.internal.session.SearchPath;
import dev.tierlab.dsl.internal.session.Session;
import dev.tierlab.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a Groovy script. Options go before the script's name.")
final class RunCommand extends WorkbenchCommand {
    @Parameters(index = "0", paramLabel = "SCRIPT", description = "The script.")
    Path script;

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "What the script sees as 'args'.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write an HTML page with the script's charts and tables, the script and its provenance.")
    @Nullable
    Path report;

    @Mixin
    RunnerOptions runner;

    @Override
    void run(Tierlab lab, Console console) {
        List<FileUse> outputs = Stream.ofNullable(report).map(Report::asOutput).toList();
        List<FileUse> inputs = List.of(new FileUse(script, FileUse.Role.SCRIPT));
        new FrontEnd(lab).workspace().plan(inputs, outputs).run(() -> {
            Session session = new Session(lab, console, SearchPath.ofScript(script, Installation.folders()));
            session.makeCurrent();
            new ScriptRunner(session).run(script, arguments, HeadStart::await);
            if (report != null) {
                console.notice("wrote " + session.report().save(report));
            }
        });
    }
}
