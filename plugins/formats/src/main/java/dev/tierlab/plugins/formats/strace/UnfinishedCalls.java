package dev.tierlab.plugins.formats.strace;

import dev.tierlab.plugins.formats.posix.Inode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The calls that have begun and not returned. The kernel may have done them already, so later lines can show their
 * effect.
 */
final class UnfinishedCalls {
    private final Map<String, String> starts = new HashMap<>();
    private final Map<String, Inode> resizing = new HashMap<>();
    private final Map<Inode, Integer> resizers = new HashMap<>();
    private final Map<String, NameCalls> unnaming = new HashMap<>();
    private final Set<String> applied = new HashSet<>();

    int count() {
        return starts.size();
    }

    /** The call as it would read if it succeeded now, or null if its arguments are not all there. */
    void add(String pid, String start, @Nullable Arguments early) {
        starts.put(pid, start);
        if (early == null) {
            return;
        }
        DataCalls.resized(early).ifPresent(file -> {
            resizing.put(pid, file);
            resizers.merge(file, 1, Integer::sum);
        });
        if (NameCalls.freesAName(early.call())) {
            unnaming.put(pid, new NameCalls(early));
        }
    }

    /** Returns the call's start, or null. */
    @Nullable
    String remove(String pid) {
        Inode file = resizing.remove(pid);
        if (file != null) {
            resizers.computeIfPresent(file, (same, count) -> count == 1 ? null : count - 1);
        }
        unnaming.remove(pid);
        return starts.remove(pid);
    }

    /** Whether the process's call has already been applied. It is then forgotten. */
    boolean wasApplied(String pid) {
        return applied.remove(pid);
    }

    boolean isResizing(Inode file) {
        return resizers.containsKey(file);
    }

    /** The path is found free, so a rename or an unlink of it that is under way has been done. */
    void settle(String path, long timeUs) {
        unnaming.entrySet().stream()
                .filter(call -> call.getValue().freedName().equals(path))
                .findAny()
                .ifPresent(call -> {
                    call.getValue().at(timeUs).apply();
                    applied.add(call.getKey());
                    unnaming.remove(call.getKey());
                });
    }
}
