package dev.tierlab.core;

import dev.tierlab.core.internal.output.CellChoice;
import dev.tierlab.core.internal.output.OutputFormat;
import dev.tierlab.core.internal.output.PackedDisk;
import dev.tierlab.core.internal.run.CellResult;
import dev.tierlab.core.internal.run.PreparedCell;
import dev.tierlab.core.internal.saving.Outputs;
import java.nio.file.Path;
import java.util.Map;

/** The accesses that a policy causes in one cell. Saving replays the cell, so its workbench must still be open. */
public final class OutputTrace {
    private final Tierlab lab;
    private final CellResult result;

    private OutputTrace(Tierlab lab, CellResult result) {
        this.lab = lab;
        this.result = result;
    }

    /** Of an experiment with one cell. */
    public static OutputTrace of(Results results) {
        return of(results, Map.of());
    }

    /** Of the one cell that has these values in its settings columns, as in {@code Map.of("policy", "lru")}. */
    public static OutputTrace of(Results results, Map<String, ?> settings) {
        return of(results.lab(), CellChoice.one(results.outcome().results(), settings));
    }

    @Internal
    public static OutputTrace of(Tierlab lab, CellResult result) {
        return new OutputTrace(lab, result);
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
        Outputs.checkWritable(path, result.cell().traces().toList());
        OutputFormat.named(format).write(prepare(), result.measurements(), path);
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
