package dev.tierlab.core.internal.saving;

import dev.tierlab.api.BadInputException;
import dev.tierlab.core.Trace;
import dev.tierlab.core.internal.files.PendingFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The files that a table is to be saved in, once it exists. */
public record Outputs(List<Path> files) {
    /** Refuses a file that is of no known format, or that {@link #checkWritable} refuses. */
    public void check(List<Trace> traces) {
        for (Path file : files) {
            TableFormat.of(file);
            checkWritable(file, traces);
        }
    }

    /** Refuses a file that cannot be written, or that one of the traces is read from. */
    public static void checkWritable(Path file, List<Trace> traces) {
        if (traces.stream().flatMap(trace -> trace.source().files()).anyMatch(source -> source.isAt(file))) {
            throw new BadInputException(file + ": this is the trace, and the results would replace it");
        }
        PendingFile.open(file).close();
    }

    public void write(SavedTable table) {
        files.forEach(file -> TableFormat.of(file).write(table, file));
    }

    /** Those that show only some columns, and do not load again. */
    public Outputs forPeople() {
        return new Outputs(files.stream()
                .filter(file -> Set.of(TableFormat.MARKDOWN, TableFormat.LATEX).contains(TableFormat.of(file)))
                .toList());
    }
}
