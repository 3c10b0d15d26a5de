package dev.tierlab.plugins.formats.procmon;

import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.posix.FileTree;
import dev.tierlab.plugins.formats.posix.Inode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * The files that a log has named, by Windows' rules: letter case does not count, and a delete waits for the last close.
 */
final class Volumes {
    /** What Windows itself pages: a volume, NTFS's metadata and the swap files. */
    private static final Pattern SYSTEMS_OWN = Pattern.compile("(?i).:(/\\$.*|/(page|swap)file\\.sys)?");

    private final TraceSink sink;
    private final FileTree tree;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<Inode, Integer> opens = new HashMap<>();
    private final Set<Inode> temporary = new HashSet<>();

    /** The files that a program has asked to delete, with their paths. */
    private final Map<Inode, String> doomed = new LinkedHashMap<>();

    private final Set<String> paged = new LinkedHashSet<>();
    private final Set<String> transferred = new HashSet<>();
    private boolean showsCloses;

    Volumes(TraceSink sink) {
        this.sink = sink;
        this.tree = new FileTree(sink);
    }

    /** With slashes, and each part spelt as it was first. The other methods take such paths. */
    String path(String windowsPath) {
        StringJoiner path = new StringJoiner("/");
        for (String part : windowsPath.split("\\\\", 0)) {
            path.add(spellings.computeIfAbsent(part.toLowerCase(Locale.ROOT), lower -> part));
        }
        return path.toString();
    }

    /** In a log from which closes have been filtered out, a file goes as soon as another is used. */
    Inode at(long timeUs, String path) {
        Inode file = tree.at(path);
        if (!showsCloses && !doomed.containsKey(file)) {
            deleteDoomed(timeUs);
        }
        return file;
    }

    /** The file that was at the path is deleted, if the trace has it. */
    Inode create(long timeUs, String path, Inode before) {
        if (!before.isInTrace()) {
            tree.forget(path);
        }
        return tree.create(timeUs, path);
    }

    void open(Inode file, boolean deleteOnClose) {
        opens.merge(file, 1, Integer::sum);
        if (deleteOnClose) {
            temporary.add(file);
        }
    }

    /** Handles from before the log began are not counted. */
    void close(long timeUs, Inode file, String path) {
        showsCloses = true;
        if (opens.computeIfPresent(file, (key, count) -> count > 1 ? count - 1 : null) == null) {
            boolean wasDoomed = doomed.remove(file) != null;
            if (temporary.remove(file) || wasDoomed) {
                tree.unlink(timeUs, path);
            }
        }
    }

    void doom(Inode file, String path, boolean delete) {
        if (delete) {
            doomed.put(file, path);
        } else {
            doomed.remove(file);
        }
    }

    /** A bare name stays in its folder. */
    void rename(long timeUs, String from, String windowsTarget) {
        String folder = windowsTarget.contains("\\") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
        tree.rename(timeUs, from, folder + path(windowsTarget));
    }

    void noteTransfer(String path, boolean paging) {
        (paging ? paged : transferred).add(path);
    }

    /** A file that is paged, and never read or written, has been mapped. */
    void finish(long timeUs) {
        deleteDoomed(timeUs);
        for (String path : paged) {
            if (!transferred.contains(path) && !SYSTEMS_OWN.matcher(path).matches()) {
                sink.unseen("mmap", path);
            }
        }
    }

    private void deleteDoomed(long timeUs) {
        doomed.forEach((file, path) -> {
            if (tree.holds(path, file)) {
                tree.unlink(timeUs, path);
            }
        });
        doomed.clear();
    }
}
