package dev.tierlab.engine.trace;

import dev.tierlab.api.BadInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A note that a trace lacks some I/O.
 *
 * @param way how it was done, such as {@code mmap}
 * @param file empty if it is not known
 */
public record UnseenIo(String way, String file) implements Serializable {
    public UnseenIo {
        if (!way.matches("[a-z0-9_]{1,40}")) {
            throw new BadInputException("a way of doing I/O is named by up to 40 lower-case letters, digits and _");
        }
    }

    /** For example {@code t lacks the I/O that went through io_uring and mmap (a.db and 2 more files)}. */
    public static Optional<String> warning(String trace, List<UnseenIo> notes) {
        Map<String, List<String>> filesByWay = new TreeMap<>();
        for (UnseenIo note : notes) {
            List<String> files = filesByWay.computeIfAbsent(note.way, way -> new ArrayList<>());
            if (!note.file.isEmpty()) {
                files.add(note.file);
            }
        }
        return notes.isEmpty()
                ? Optional.empty()
                : Optional.of(filesByWay.entrySet().stream()
                        .map(way -> way.getKey() + examples(way.getValue()))
                        .collect(Collectors.joining(
                                " and ", trace + " lacks the I/O that went through ", ", which cannot be seen")));
    }

    private static String examples(List<String> files) {
        int more = files.size() - 1;
        return more < 0
                ? ""
                : " (" + files.get(0) + (more == 0 ? "" : " and " + more + " more file" + (more == 1 ? "" : "s")) + ")";
    }
}
