package dev.tierlab.plugins.formats.strace;

import dev.tierlab.plugins.formats.posix.FileTree;
import java.util.ArrayDeque;
import java.util.Deque;

/** Turns the paths that calls are given into the paths that files are known by. */
final class PathNames {
    private final FileTree tree;
    private String startFolder = Task.START_FOLDER;

    PathNames(FileTree tree) {
        this.tree = tree;
    }

    /** Takes note of the absolute path of a task's working folder. */
    void learnFolder(Task task, String folder) {
        if (task.folder().equals(Task.START_FOLDER) && startFolder.equals(Task.START_FOLDER)) {
            startFolder = folder;
            tree.merge(Task.START_FOLDER, folder);
        }
        task.enter(folder);
    }

    /** Learns the working folder from a relative path and the absolute one that {@code -y} shows for it. */
    void learnFolder(Task task, String relative, String absolute) {
        String tail = resolve("/", relative);
        if (!task.folder().startsWith("/")
                && !relative.startsWith("/")
                && !relative.contains("..")
                && absolute.endsWith(tail)) {
            learnFolder(task, resolve("/", absolute.substring(0, absolute.length() - tail.length())));
        }
    }

    String resolve(String folder, String path) {
        String whole = path.startsWith("/") ? path : folder + "/" + path;
        if (whole.startsWith(Task.START_FOLDER + "/")) {
            whole = startFolder + whole.substring(Task.START_FOLDER.length());
        }
        boolean absolute = whole.startsWith("/");
        Deque<String> parts = new ArrayDeque<>();
        for (String part : whole.split("/")) {
            if (part.equals("..")
                    && (absolute || !(parts.isEmpty() || parts.getLast().equals("..")))) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.addLast(part);
            }
        }
        String joined = String.join("/", parts);
        return absolute ? "/" + joined : joined.isEmpty() ? Task.START_FOLDER : Task.START_FOLDER + "/" + joined;
    }
}
