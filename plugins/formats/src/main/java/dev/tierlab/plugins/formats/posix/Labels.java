package dev.tierlab.plugins.formats.posix;

import dev.tierlab.api.trace.TraceSink;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * What files are called in the trace. A file keeps its first path when it is renamed, so that its cached pages follow
 * it; a new file at that path is then {@code path#2}. A deleted file's label goes to the next file at its path.
 */
final class Labels {
    private final TraceSink sink;
    private final Map<String, Integer> given = new HashMap<>();
    private final Map<String, Deque<String>> returned = new HashMap<>();

    Labels(TraceSink sink) {
        this.sink = sink;
    }

    static String nameOf(String path) {
        return path.startsWith("./") ? path.substring(2) : path;
    }

    TraceSink sink() {
        return sink;
    }

    /** Whether the next label for this path will be a deleted file's. */
    boolean hasUsed(String path) {
        return returned.containsKey(path);
    }

    String take(String path) {
        Deque<String> used = returned.get(path);
        if (used == null) {
            String label = nameOf(path);
            // A file may really be called a#2.
            while (given.putIfAbsent(label, 1) != null) {
                label = nameOf(path) + "#" + given.merge(nameOf(path), 1, Integer::sum);
            }
            return label;
        }
        if (used.size() == 1) {
            returned.remove(path);
        }
        return used.pop();
    }

    void giveBack(String path, String label) {
        returned.computeIfAbsent(path, first -> new ArrayDeque<>(1)).push(label);
    }
}
