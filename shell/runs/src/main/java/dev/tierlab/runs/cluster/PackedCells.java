package dev.tierlab.runs.cluster;

import dev.tierlab.runs.cells.Cell;
import dev.tierlab.workloads.FileSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cells as bytes, with every path in them made absolute, because an executor has a working directory of its own. */
final class PackedCells implements Serializable {
    private final byte[] bytes;
    private final Map<String, String> givenPaths = new HashMap<>();

    PackedCells(List<Cell> cells) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(packed) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object part) {
                return part instanceof FileSource file ? fromAnywhere(file) : part;
            }
        }) {
            out.writeObject(cells.toArray(new Cell[0]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bytes = packed.toByteArray();
    }

    /** Calls each file what the user does. */
    Wording wording() {
        return new Wording(givenPaths);
    }

    List<Cell> unpack() {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return List.of((Cell[]) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the driver and the executor run different versions of Tierlab", e);
        }
    }

    private FileSource fromAnywhere(FileSource file) {
        FileSource absolute = file.fromAnywhere();
        givenPaths.put(absolute.path(), file.path());
        return absolute;
    }
}
