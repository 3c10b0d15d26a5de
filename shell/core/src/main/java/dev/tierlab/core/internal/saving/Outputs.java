package dev.tierlab.core.internal.saving;

import dev.tierlab.core.internal.files.FileUse;
import dev.tierlab.core.internal.files.Saver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The files that a table is to be saved in, once it exists. */
public record Outputs(List<Path> files) {
    /** With their companions. A name of no known format is refused. */
    public List<FileUse> parts() {
        return files.stream()
                .flatMap(file -> TableFormat.of(file).parts(file).stream())
                .toList();
    }

    /** Returns the files that were written. A table of no rows is not worth one beside a file that is spared. */
    public List<Path> save(Function<TableFormat, SavedTable> tables, Saver saver) {
        List<Path> written = new ArrayList<>();
        for (Path file : files) {
            SavedTable table = tables.apply(TableFormat.of(file));
            if (table.columns().get(0).isEmpty() && saver.spares(file)) {
                saver.notice(file + " is left as it was, since every cell failed");
            } else {
                written.add(TableFormat.save(table, file, saver));
            }
        }
        return written;
    }
}
