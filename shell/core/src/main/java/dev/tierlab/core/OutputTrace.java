package dev.tierlab.core;

import dev.tierlab.core.internal.files.FileUse;
import dev.tierlab.core.internal.files.Saver;
import dev.tierlab.core.internal.output.CellChoice;
import dev.tierlab.core.internal.output.OutputFormat;
import dev.tierlab.core.internal.output.PackedDisk;
import dev.tierlab.core.internal.run.CellResult;
import dev.tierlab.core.internal.run.PreparedCell;
import java.nio.file.Path;
import java.util.Map;

/** The accesses that a policy causes in one cell. Saving replays the cell, so its workbench must still be open. */
public final class OutputTrace {
    private final Tierlab lab;
    private final CellResult result;

    private final Saver saver;

    private OutputTrace(Tierlab lab, CellResult result, boolean othersFailed) {
        saver = new Saver(lab.workspace(), othersFailed);
        this.lab = lab;
        this.result = result;
    }

    /** Of an experiment with one cell. */
    public static OutputTrace of(Results results) {
        return of(results, Map.of());
    }

    /** Of the one cell that has these values in its settings columns, as in {@code Map.of("policy", "lru")}. */
    public static OutputTrace of(Results results, Map<String, ?> settings) {
        return new OutputTrace(
                results.lab(),
                CellChoice.one(results.outcome().results(), settings),
                !results.failures().isEmpty());
    }

    @Internal
    public static OutputTrace of(Tierlab lab, CellResult result) {
        return new OutputTrace(lab, result, false);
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
        return new PackedDisk(prepare().trace()).bytes();
    }

    @Override
    public String toString() {
        return "output trace of " + result.cell().policy() + " ("
                + result.cell().describe() + "); call save(path) on it";
    }

    private PreparedCell prepare() {
        return PreparedCell.of(result.cell(), lab.catalogue(), lab.traces());
    }
}
