package dev.tierlab.cli.options;

import dev.tierlab.api.BadInputException;
import dev.tierlab.base.files.FileUse;
import dev.tierlab.cli.terminal.Console;
import dev.tierlab.core.FrontEnd;
import dev.tierlab.core.OutputTrace;
import dev.tierlab.core.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Option;

/** The accesses that a policy causes. */
public final class OutputTraceOptions {
    @Option(
            names = "--output-trace",
            paramLabel = "FILE",
            description = "Save the accesses that the policy causes. Needs a single cell.")
    Path outputPath;

    @Option(
            names = "--output-trace-format",
            paramLabel = "NAME",
            description = "accesses (default), or for storage and swap alone: csv, disksim, mqsim or fio.")
    String outputFormat;

    /** Refuses what can be refused before any cell runs, and returns the files to be written. */
    public List<FileUse> check(Simulation simulation) {
        if (outputPath == null) {
            if (outputFormat != null) {
                throw new BadInputException("--output-trace-format needs --output-trace");
            }
            return List.of();
        }
        FrontEnd.checkOutputTraceFormat(format());
        if (simulation.isSampled()) {
            throw new BadInputException("a sample cannot give an output trace; leave out --sample");
        }
        if (simulation.cellCount() > 1) {
            throw new BadInputException(
                    "--output-trace needs a single cell, and these lists give " + simulation.cellCount());
        }
        return List.of(new FileUse(outputPath, FileUse.Role.OUTPUT_TRACE));
    }

    public void write(Simulation.Finished run, Console console) {
        if (outputPath == null) {
            return;
        }
        for (OutputTrace trace : run.outputTraces()) {
            trace.save(outputPath, format());
            if (format().equals("fio")) {
                console.notice("before fio replays it, make its scratch file:\n  fio --name=fill --rw=write --filename="
                        + FrontEnd.FIO_SCRATCH_FILE + " --size=" + trace.diskBytes());
            }
        }
    }

    private String format() {
        return Objects.requireNonNullElse(outputFormat, "accesses");
    }
}
