package dev.tierlab.core;

import dev.tierlab.base.files.FileUse;
import dev.tierlab.base.files.Saver;
import dev.tierlab.runs.Workbench;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.runs.output.OutputFormat;
import dev.tierlab.runs.output.PackedDisk;
import dev.tierlab.runs.results.CellChoice;
import java.nio.file.Path;
import java.util.Map;

/** The accesses that a policy causes in one cell. Saving replays the cell, so its workbench must still be open. */
public final class OutputTrace {
    private final Workbench workbench;
    private final CellResult result;

    private final Saver saver;

    OutputTrace(Workbench workbench, CellResult result, boolean othersFailed) {
        result.cell().requireExact("an output trace");
        saver = new Saver(workbench.workspace(), othersFailed);
        this.workbench = workbench;
        this.result = result;
    }

    /** Of an experiment with one cell. */
    public static OutputTrace of(Results results) {
        return of(results, Map.of());
    }

    /** Of the one cell that has these values in its settings columns, as in {@code Map.of("policy", "lru")}. */
    public static OutputTrace of(Results results, Map<String, ?> settings) {
        CellResult chosen = CellChoice.one(results.outcome().results(), settings);
        return new OutputTrace(results.workbench(), chosen, !results.failures().isEmpty());
    }

    /** Saves every access to memory, storage and swap as CSV. */
    public void save(Path path) {
        save(path, "accesses");
    }

    /**
     * Saves it as {@code accesses}, or its storage and swap part as {@code csv}, {@code disksim}, {@code mqsim} or
     * {@code fio}.
     */
    public void save(Path path, String format) {
        OutputFormat layout = OutputFormat.named(format);
        saver.save(path, FileUse.Role.OUTPUT_TRACE, file -> layout.write(prepare(), result.measurements(), file));
    }

    /** How large a disk, or fio's scratch file, must be to replay it. */
    public long diskBytes() {
        return new PackedDisk(prepare().replay().trace()).bytes();
    }

    @Override
    public String toString() {
        return "output trace of " + result.cell().policy() + " ("
                + result.cell().describe() + "); call save(path) on it";
    }

    private PreparedCell prepare() {
        return PreparedCell.of(result.cell(), workbench.traces());
    }
}
