package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.posix.FileTree;
import dev.tierlab.plugins.formats.posix.Inode;
import dev.tierlab.plugins.formats.posix.OpenFile;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What each successful system call does to the files. */
final class Calls {
    /** In place of an argument's index, for a call that has no such argument. */
    private static final int NONE = -1;

    private static final Set<String> MAKE_NO_FILE = Set.of(("socket accept accept4 eventfd eventfd2 signalfd signalfd4 "
                    + "timerfd_create epoll_create epoll_create1 inotify_init inotify_init1 fanotify_init memfd_create "
                    + "pidfd_open userfaultfd perf_event_open io_uring_setup mq_open")
            .split(" "));
    private static final Pattern CLOSED = Pattern.compile("\\((\\d{1,9})");
    private static final Pattern PAIR = Pattern.compile("(?:^\\[|, )(\\d{1,9})");
    private static final Pattern SIZE = Pattern.compile("stx?_size=(\\d+)");
    private static final Pattern SPECIAL = Pattern.compile("S_IF(CHR|BLK|IFO|SOCK)");
    private static final String NOT_FILES = "calls on sockets, pipes and devices";

    private final TraceInput input;
    private final TraceSink sink;
    private final FileTree tree;
    private final PathNames names;
    private final Descriptors descriptors;

    Calls(TraceInput input, TraceSink sink, Tasks tasks) {
        this.input = input;
        this.sink = sink;
        tree = new FileTree(sink);
        names = new PathNames(tree);
        descriptors = new Descriptors(tree, tasks);
    }

    /** Takes the start of the call's text, since it takes effect before it returns. */
    void close(Task task, String text) {
        Matcher number = CLOSED.matcher(text);
        if (number.find()) {
            descriptors.close(task, Long.parseLong(number.group(1)));
        }
    }

    void apply(Task task, Call call) {
        new Effect(task, call).apply();
    }

    /** One call by one task. The numbers passed around are indexes of its arguments. */
    private final class Effect {
        private final Task task;
        private final Call call;

        Effect(Task task, Call call) {
            this.task = task;
            this.call = call;
        }

        void apply() {
            switch (call.name()) {
                case "read", "readv" -> read(0, NONE);
                case "pread", "pread64", "preadv", "preadv2" -> read(0, 3);
                case "write", "writev" -> write(0, NONE, "");
                case "pwrite", "pwrite64", "pwritev", "pwritev2" -> write(0, 3, call.optional(4));
                case "sendfile", "sendfile64" -> copy(1, 2, 0, NONE);
                case "copy_file_range", "splice" -> copy(0, 1, 2, 3);
                case "lseek" -> seek(call.result(), 2);
                case "_llseek" -> seek(call.argument(2), 3);
                case "fsync", "fdatasync" ->
                    file(0).ifPresent(open -> open.file().sync(call.timeUs()));
                case "sync", "syncfs" -> sink.sync(call.timeUs(), TraceSink.ALL_FILES);
                case "open", "open64" -> open(NONE, 0, call.argument(1));
                case "openat", "openat2" -> open(0, 1, call.argument(2));
                case "creat" -> open(NONE, 0, "O_TRUNC");
                case "close" -> {}
                case "dup", "dup2", "dup3" -> duplicate();
                case "fcntl", "fcntl64" -> control();
                case "pipe", "pipe2" -> pair(0);
                case "socketpair" -> pair(3);
                case "truncate", "truncate64" -> stored(NONE, 0).map(tree::at).ifPresent(this::truncate);
                case "ftruncate", "ftruncate64" -> file(0).map(OpenFile::file).ifPresent(this::truncate);
                case "fallocate" -> allocate();
                case "unlink" -> unlink(NONE, 0);
                case "unlinkat" -> unlink(0, 1);
                case "rename" -> rename(path(NONE, 0), path(NONE, 1));
                case "renameat", "renameat2" -> rename(path(0, 1), path(2, 3));
                case "link" -> tree.link(path(NONE, 0), path(NONE, 1));
                case "linkat" -> tree.link(path(0, 1), path(2, 3));
                case "fstat", "fstat64" -> describe(NONE, NONE, 1);
                case "stat", "stat64", "lstat", "lstat64" -> describe(NONE, 0, 1);
                case "newfstatat", "fstatat64" -> describe(0, 1, 2);
                case "statx" -> describe(0, 1, 4);
                case "mmap", "mmap2" -> map();
                case "chdir" -> task.enter(path(NONE, 0));
                case "fchdir" -> task.enter(folder(0));
                case "getcwd" ->
                    Syntax.string(call.argument(0))
                            .filter(folder -> folder.startsWith("/"))
                            .ifPresent(folder -> names.learnFolder(task, folder));
                default -> other();
            }
        }

        private void other() {
            if (MAKE_NO_FILE.contains(call.name())) {
                descriptors.set(task, call.returned(), Descriptor.NOT_A_FILE);
            }
            input.skip("other calls");
        }

        /** Libraries are mapped privately, and data as a rule shared. */
        private void map() {
            if (call.optional(3).contains("MAP_SHARED") && !call.optional(3).contains("MAP_ANON")) {
                input.skip("shared mappings of files, whose reads and writes cannot be seen");
            } else {
                other();
            }
        }

        private void read(int descriptor, int offset) {
            file(descriptor).ifPresent(open -> open.read(call.timeUs(), offset(offset), call.returned()));
        }

        private void write(int descriptor, int offset, String flags) {
            file(descriptor).ifPresent(open -> open.write(call.timeUs(), offset(offset), call.returned(), flags));
        }

        private void copy(int from, int fromOffset, int to, int toOffset) {
            read(from, fromOffset);
            write(to, toOffset, "");
        }

        private long offset(int index) {
            String text = index == NONE ? "NULL" : call.argument(index);
            return text.equals("NULL") || (text.equals("-1") && call.name().endsWith("v2"))
                    ? OpenFile.AT_POSITION
                    : call.number(text, "offset");
        }

        private void seek(String result, int whence) {
            file(0).ifPresent(open -> {
                long position = call.number(result, "position");
                open.seek(position);
                if (call.argument(whence).contains("SEEK_END")
                        && call.argument(1).equals("0")) {
                    open.file().setSize(position);
                }
            });
        }

        private void open(int folder, int name, String flags) {
            if (!flags.contains("O_")) {
                throw call.bad("flags", flags, "are not names; record without -X raw");
            }
            String shown = Syntax.annotation(call.result());
            if (shown.startsWith("/")
                    && (folder == NONE || call.argument(folder).equals("AT_FDCWD"))) {
                names.learnFolder(task, string(name), shown);
            }
            String given = path(folder, name);
            String path =
                    !shown.isEmpty() ? shown : flags.contains("O_TMPFILE") ? given + "/#" + call.returned() : given;
            OpenFile open = Descriptors.isFile(path) ? OpenFile.open(call.timeUs(), tree.at(path), flags) : null;
            descriptors.set(task, call.returned(), new Descriptor(path, open));
        }

        private void duplicate() {
            descriptor(0)
                    .ifPresentOrElse(
                            original -> descriptors.set(task, call.returned(), original),
                            () -> descriptors.close(task, call.returned()));
        }

        private void control() {
            if (call.argument(1).contains("F_DUPFD")) {
                duplicate();
            } else if (call.argument(1).contains("F_SETFL")) {
                file(0).ifPresent(open -> open.setFlags(call.argument(2)));
            } else {
                other();
            }
        }

        private void pair(int index) {
            PAIR.matcher(call.argument(index))
                    .results()
                    .forEach(end -> descriptors.set(task, Long.parseLong(end.group(1)), Descriptor.NOT_A_FILE));
        }

        private void truncate(Inode file) {
            file.truncate(call.timeUs(), call.number(call.argument(1), "length"));
        }

        private void allocate() {
            if (call.argument(1).equals("0")) {
                long end = offset(2) + call.number(call.argument(3), "length");
                file(0).map(OpenFile::file).ifPresent(file -> file.setSize(Math.max(file.size(), end)));
            }
        }

        private void unlink(int folder, int name) {
            if (call.optional(2).contains("AT_REMOVEDIR")) {
                other();
            } else {
                stored(folder, name).ifPresent(path -> tree.unlink(call.timeUs(), path));
            }
        }

        private void rename(String from, String to) {
            if (call.optional(4).contains("RENAME_EXCHANGE")) {
                tree.exchange(from, to);
            } else if (FileTree.isStored(to)) {
                tree.rename(call.timeUs(), from, to);
            }
        }

        /** The size tells where an append lands, and the mode gives away a named pipe or a device. */
        private void describe(int folder, int name, int status) {
            String text = call.optional(status);
            boolean byDescriptor = name == NONE
                    || call.argument(name).equals("\"\"")
                    || call.argument(name).equals("NULL");
            Matcher size = SIZE.matcher(text);
            if (byDescriptor
                    && !call.argument(0).startsWith("AT_FDCWD")
                    && SPECIAL.matcher(text).find()) {
                String path = descriptor(0).map(Descriptor::path).orElse("");
                descriptors.set(task, call.number(call.argument(0), "descriptor"), new Descriptor(path, null));
            } else if (text.contains("S_IFREG") && size.find()) {
                Optional<Inode> file = byDescriptor
                        ? descriptor(0).map(Descriptor::open).map(OpenFile::file)
                        : Optional.of(path(folder, name))
                                .filter(FileTree::isStored)
                                .map(tree::at);
                file.ifPresent(found -> found.setSize(call.number(size.group(1), "size")));
            }
            other();
        }

        private Optional<Descriptor> descriptor(int index) {
            return descriptors.find(task, call, call.argument(index));
        }

        private Optional<OpenFile> file(int index) {
            Optional<Descriptor> descriptor = descriptor(index);
            Optional<OpenFile> open = descriptor.map(Descriptor::open);
            if (open.isEmpty()) {
                input.skip(descriptor.isPresent() ? NOT_FILES : "calls on descriptors that only strace -y would name");
            }
            return open;
        }

        private Optional<String> stored(int folder, int name) {
            Optional<String> path = Optional.of(path(folder, name)).filter(FileTree::isStored);
            if (path.isEmpty()) {
                input.skip(NOT_FILES);
            }
            return path;
        }

        private String path(int folder, int name) {
            String path = string(name);
            String base = folder == NONE || call.argument(folder).startsWith("-1") ? task.folder() : folder(folder);
            return names.resolve(base, path);
        }

        private String folder(int index) {
            String argument = call.argument(index);
            if (!argument.startsWith("AT_FDCWD")) {
                return descriptor(index).map(Descriptor::path).orElse(Task.START_FOLDER + "/fd " + argument);
            }
            String shown = Syntax.annotation(argument);
            if (shown.startsWith("/")) {
                names.learnFolder(task, shown);
            }
            return task.folder();
        }

        private String string(int index) {
            return Syntax.string(call.argument(index))
                    .orElseThrow(() -> call.bad("path", call.argument(index), "is not a whole string in quotes"));
        }
    }
}
