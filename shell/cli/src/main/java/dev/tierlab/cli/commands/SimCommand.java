package dev.tierlab.cli.commands;

import dev.tierlab.base.files.FileUse;
import dev.tierlab.cli.options.ColumnNames;
import dev.tierlab.cli.options.ExperimentOptions;
import dev.tierlab.cli.options.FigureOptions;
import dev.tierlab.cli.options.LatencyOptions;
import dev.tierlab.cli.options.OutputOptions;
import dev.tierlab.cli.options.OutputTraceOptions;
import dev.tierlab.cli.options.RunnerOptions;
import dev.tierlab.cli.options.SampleOptions;
import dev.tierlab.cli.options.SaveOptions;
import dev.tierlab.cli.terminal.Console;
import dev.tierlab.cli.terminal.StopNotice;
import dev.tierlab.core.Simulation;
import dev.tierlab.core.Tierlab;
import dev.tierlab.tables.Highlights;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tech.tablesaw.columns.Column;

@Command(
        name = "sim",
        description = "Replay traces through policies. Lists give every combination.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nExample:%n  tierlab sim --trace traces/messenger.csv.zst --policy lru,nbm "
                + "--dram 10%%,20%% --nvm 64p")
final class SimCommand extends WorkbenchCommand {
    @Mixin
    ExperimentOptions options;

    @Mixin
    SampleOptions sample;

    @Mixin
    OutputOptions output;

    @Option(names = "--columns", split = ",", paramLabel = "NAME", description = "Print these columns alone.")
    List<String> columnNames = new ArrayList<>();

    @Mixin
    SaveOptions saving;

    @Mixin
    LatencyOptions latencies;

    @Mixin
    FigureOptions figures;

    @Mixin
    OutputTraceOptions outputTrace;

    @Mixin
    RunnerOptions runner;

    @Override
    void run(Tierlab lab, Console console) {
        Simulation simulation = options.simulation(lab, saving.files, sample);
        List<FileUse> outputs = new ArrayList<>(figures.check(lab, simulation));
        outputs.addAll(latencies.check(simulation));
        outputs.addAll(outputTrace.check(simulation));
        new ColumnNames(columnNames).checkBeforeReplay(lab, simulation);
        StopNotice.during(() -> simulation.run(outputs, run -> show(run, simulation, console)), console, howToGoOn());
    }

    private void show(Simulation.Finished run, Simulation simulation, Console console) {
        console.cellsFailed(run.failures());
        ColumnNames wanted = new ColumnNames(columnNames);
        List<Column<?>> columns = run.columns();
        List<Column<?>> chosen = wanted.among(columns, simulation, console);
        output.print(chosen.isEmpty() ? usual(columns) : chosen, console);
        wanted.noteIdleOnes(simulation, console);
        run.save(chosen).forEach(file -> console.notice("wrote " + file));
        latencies.write(run, console);
        figures.write(simulation, run, console);
        outputTrace.write(run, console);
    }

    private String howToGoOn() {
        return saving.files.isEmpty()
                ? "stopped; with --output FILE, a sweep keeps its finished cells and can go on later"
                : "stopped; the finished cells are kept, and the same command goes on from them";
    }

    private List<Column<?>> usual(List<Column<?>> columns) {
        return output.isForPeople() ? Highlights.of(columns) : columns;
    }
}
