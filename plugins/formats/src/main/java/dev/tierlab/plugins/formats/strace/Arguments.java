package dev.tierlab.plugins.formats.strace;

import dev.tierlab.plugins.formats.posix.FileTree;
import dev.tierlab.plugins.formats.posix.Inode;
import dev.tierlab.plugins.formats.posix.OpenFile;
import java.util.Optional;

/** A call's arguments as the files and paths that they mean to its task. Each is given by its index. */
record Arguments(Machine machine, Task task, Call call) {
    /** In place of an index, for a call that has no such argument. */
    static final int NONE = -1;

    private static final String NOT_FILES = "calls on sockets, pipes and devices";

    long timeUs() {
        return call.timeUs();
    }

    long number(int index, String what) {
        return call.number(call.argument(index), what);
    }

    boolean has(int index, String flag) {
        return call.optional(index).contains(flag);
    }

    /** Counts a call that is no request. */
    void skip() {
        machine.input().skip("other calls");
    }

    Optional<Descriptor> descriptor(int index) {
        return machine.descriptors().find(task, call, call.argument(index));
    }

    /** The call counts as skipped if the descriptor is of no file. */
    Optional<OpenFile> open(int index) {
        Optional<Descriptor> descriptor = descriptor(index);
        Optional<OpenFile> open = descriptor.map(Descriptor::open);
        if (open.isEmpty()) {
            machine.input()
                    .skip(descriptor.isPresent() ? NOT_FILES : "calls on descriptors that only strace -y would name");
        }
        return open;
    }

    Optional<Inode> file(int index) {
        return open(index).map(OpenFile::file);
    }

    /** Makes the call's result a descriptor. */
    void returns(Descriptor descriptor, boolean closesOnExec) {
        machine.descriptors()
                .set(task.descriptors(), call.descriptor(call.result()), descriptor, closesOnExec, timeUs());
    }

    /** The call counts as skipped if the path is not on storage. */
    Optional<String> stored(String path) {
        if (!FileTree.isStored(path)) {
            machine.input().skip(NOT_FILES);
        }
        return Optional.of(path).filter(FileTree::isStored);
    }

    /** The entry in a folder, which may be a link. */
    String entry(int folder, int name) {
        return follow(folder, name, false).path();
    }

    /** Where the path leads. */
    String path(int folder, int name) {
        return follow(folder, name, true).path();
    }

    /** Where the path leads, unless a link that is guessed or unknown may make that another file. */
    Optional<String> certainPath(int folder, int name) {
        return Optional.of(follow(folder, name, true))
                .filter(target -> !target.guessed() && !string(name).contains("/.."))
                .map(Links.Target::path);
    }

    Links.Target follow(int folder, int name, boolean last) {
        return machine.links().follow(given(folder, name), last);
    }

    /** The whole path, with links followed only where {@code ..} goes up from them. */
    String given(int folder, int name) {
        String path = string(name);
        String base = folder == NONE || call.argument(folder).startsWith("-1") ? task.folder() : folder(folder);
        for (int up = path.indexOf("/../"); up > 0; up = path.indexOf("/../")) {
            base = machine.links()
                    .follow(machine.names().resolve(base, path.substring(0, up)), true)
                    .path();
            path = path.substring(up + 1);
        }
        return machine.names().resolve(base, path);
    }

    String folder(int index) {
        String argument = call.argument(index);
        if (!argument.startsWith("AT_FDCWD")) {
            return descriptor(index).map(Descriptor::path).orElse(Task.START_FOLDER + "/fd " + argument);
        }
        String shown = Syntax.annotation(argument);
        if (shown.startsWith("/")) {
            machine.names().learnFolder(task, shown);
            machine.links().noteReal(shown + "/");
        }
        return task.folder();
    }

    String string(int index) {
        return Syntax.string(call.argument(index))
                .orElseThrow(() -> call.bad("path", call.argument(index), "is not a whole string in quotes"));
    }
}
