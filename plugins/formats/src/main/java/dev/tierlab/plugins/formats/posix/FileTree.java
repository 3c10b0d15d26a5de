package dev.tierlab.plugins.formats.posix;

import dev.tierlab.api.trace.TraceSink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a trace has shown of the folders: which file is at a path, and where there is known to be none. */
public final class FileTree {
    private static final List<String> NOT_STORED = List.of("/dev/", "/proc/", "/sys/", "/memfd:", "/dmabuf:", "/SYSV");

    /** A name in a folder. Renaming it moves all below it at no further cost. */
    private static final class Entry {
        @Nullable
        Inode file;

        Map<String, Entry> children = Map.of();
        boolean absent;
        boolean special;

        /** It is a folder, and has no entry but its children. */
        boolean listed;

        Entry child(String name) {
            Entry child = children.get(name);
            if (child == null) {
                child = new Entry();
                child.absent = listed;
                put(name, child);
            }
            return child;
        }

        void put(String name, Entry child) {
            children = children.isEmpty() ? new HashMap<>(2) : children;
            children.put(name, child);
        }

        /** Takes over what the other has, and leaves it absent. */
        void takeFrom(Entry other) {
            file = other.file;
            children = other.children;
            listed = other.listed;
            special = other.special;
            absent = false;
            other.file = null;
            other.children = Map.of();
            other.listed = false;
            other.special = false;
            other.absent = true;
        }
    }

    private final Labels labels;
    private final Entry root = new Entry();

    public FileTree(TraceSink sink) {
        labels = new Labels(sink);
    }

    /** Whether the path is on storage, and not a device or a window into the kernel. */
    public static boolean isStored(String path) {
        String folder = path + "/";
        for (String start : NOT_STORED) {
            if (folder.startsWith(start)) {
                return false;
            }
        }
        return true;
    }

    /** The file at a path, where there is one. */
    public Inode at(String path) {
        Entry entry = present(path);
        if (entry.file == null) {
            entry.file = new Inode(labels, path);
            entry.file.link();
        }
        return entry.file;
    }

    /** A file with no name, which goes when it is released. */
    public Inode unnamed(String label) {
        return new Inode(labels, label);
    }

    /** A new file. Any that was at the path has gone unseen. */
    public Inode create(long timeUs, String path) {
        if (entry(path).file != null) {
            unlink(timeUs, path);
        }
        Inode file = at(path);
        file.create(timeUs);
        return file;
    }

    public boolean holds(String path, Inode file) {
        return file.equals(entry(path).file);
    }

    public boolean isAbsent(String path) {
        return entry(path).absent;
    }

    /** A file that has been seen there stays, since a call that missed it may have begun before it was made. */
    public void noteAbsent(String path) {
        Entry entry = entry(path);
        entry.absent |= entry.file == null && entry.children.isEmpty();
    }

    /** A named pipe, a socket or a device is there. */
    public void noteSpecial(String path) {
        present(path).special = true;
    }

    public boolean isSpecial(String path) {
        return entry(path).special;
    }

    /** Something is there, such as a link. */
    public void notePresent(String path) {
        present(path);
    }

    /** The folder has nothing that the tree is not told of. */
    public void noteListed(String folder) {
        present(folder).listed = true;
    }

    public void link(Inode file, String to) {
        file.link();
        present(to).file = file;
    }

    public void unlink(long timeUs, String path) {
        Inode file = at(path);
        forget(path);
        file.unlink(timeUs);
    }

    /** What was at the path is no longer there. If it was a file, it lives on under a name unknown. */
    public void forget(String path) {
        new Entry().takeFrom(entry(path));
    }

    /** Renames a file or a folder, and unlinks the file that it replaces. */
    public void rename(long timeUs, String from, String to) {
        Inode replaced = entry(to).file;
        if (from.equals(to) || (replaced != null && holds(from, replaced))) {
            return;
        }
        // What takes the place of a file is a file, and must not get the label of a deleted one.
        if (replaced != null || labels.hasUsed(to)) {
            at(from);
        }
        if (replaced != null) {
            unlink(timeUs, to);
        }
        Entry moved = detach(from);
        present(to).takeFrom(moved);
    }

    public void exchange(String one, String other) {
        Entry first = detach(one);
        Entry second = detach(other);
        present(one).takeFrom(second);
        present(other).takeFrom(first);
    }

    /** Two paths turn out to be one folder, which goes by the second from now on. */
    public void merge(String from, String to) {
        merge(detach(from), present(to));
    }

    private static void merge(Entry from, Entry to) {
        to.file = from.file != null ? from.file : to.file;
        to.absent &= from.absent;
        from.children.forEach((name, child) -> {
            Entry twin = to.children.get(name);
            if (twin == null) {
                to.put(name, child);
            } else {
                merge(child, twin);
            }
        });
    }

    private Entry detach(String path) {
        Entry detached = new Entry();
        detached.takeFrom(entry(path));
        return detached;
    }

    private Entry entry(String path) {
        return walk(path, false);
    }

    private Entry present(String path) {
        return walk(path, true);
    }

    private Entry walk(String path, boolean present) {
        Entry entry = root;
        for (int from = 0, to; from < path.length(); from = to + 1) {
            to = path.indexOf('/', from);
            to = to < 0 ? path.length() : to;
            entry = entry.child(path.substring(from, to));
            entry.absent &= !present;
        }
        return entry;
    }
}
