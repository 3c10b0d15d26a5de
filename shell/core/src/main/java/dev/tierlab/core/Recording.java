package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.core.internal.files.FileUse;
import dev.tierlab.core.internal.files.Saver;
import dev.tierlab.core.internal.record.TracedRun;
import dev.tierlab.core.internal.record.Tracer;
import dev.tierlab.core.internal.traces.TraceExport;
import dev.tierlab.core.internal.traces.TraceLoader;
import dev.tierlab.core.internal.transform.RelativeNames;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.UnseenIo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A program to run and record, on Linux. It is immutable, and nothing runs until it is saved. */
public final class Recording {
    private final Tracer tracer;
    private final List<String> command;
    private final Path folder;

    private Recording(Tracer tracer, List<String> command, Path folder) {
        if (command.isEmpty()) {
            throw new BadInputException("there is no command to record");
        }
        this.tracer = tracer;
        this.command = List.copyOf(command);
        this.folder = folder;
    }

    /** The file I/O of a program and its children, through strace. The words go to no shell. */
    public static Recording ofFiles(List<String> command) {
        return new Recording(Tracer.STRACE, command, Path.of(""));
    }

    /** The memory references of one process, through Valgrind. The words go to no shell. */
    public static Recording ofMemory(List<String> command) {
        return new Recording(Tracer.LACKEY, command, Path.of(""));
    }

    /** Runs it in this folder, not the current one. The trace names the files under that folder from there. */
    public Recording in(Path newFolder) {
        if (!Files.isDirectory(newFolder)) {
            throw new BadInputException(newFolder + ": no such folder");
        }
        return new Recording(tracer, command, newFolder);
    }

    /**
     * Runs the program to its end, and writes its trace as {@link Trace#save} does, even if the program fails. A failed
     * run replaces no file: its trace then goes beside that one, with {@code failed-} before the name. If the trace
     * cannot be written, the tool's log is kept, and the error says where.
     *
     * @return the program's exit code
     */
    public int save(Tierlab lab, Path path) {
        // The program may clean the output's folder, so the output is only tried now, and made afterwards.
        new TraceExport(lab, path).close();
        return lab.workspace()
                .plan(List.of(), List.of(new FileUse(path, FileUse.Role.TRACE)))
                .call(() -> record(lab, path));
    }

    private int record(Tierlab lab, Path path) {
        try (TracedRun run = new TracedRun(tracer)) {
            Path start = folder.toRealPath();
            long outputChangedAt = path.toFile().lastModified();
            try {
                int code = run.run(command, start);
                if (code == 0 && Files.isRegularFile(path) && path.toFile().lastModified() != outputChangedAt) {
                    throw new BadInputException(
                            path + ": this file was written while the program ran, so it is not replaced");
                }
                convert(run.log(), start, code != 0, path, lab);
                return code;
            } catch (BadInputException e) {
                throw run.keepLog()
                        .map(kept -> new BadInputException(e.getMessage() + "; " + kept, e))
                        .orElse(e);
            } catch (RuntimeException | Error e) {
                run.keepLog().ifPresent(lab.traces().listener()::notice);
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot record " + command.get(0) + ": " + e.getMessage(), e);
        }
    }

    private void convert(Path log, Path start, boolean failed, Path path, Tierlab lab) {
        Listener listener = lab.traces().listener();
        Trace named = Trace.file(log).format(tracer.format()).transformed(new RelativeNames(start.toString()));
        PagedTrace trace =
                new TraceLoader(lab.catalogue(), withoutPath(log, listener)).load(named.source(), Geometry.DEFAULT);
        if (failed && Files.exists(path)) {
            saveBeside(path, trace, lab);
        } else {
            try (TraceExport file = new TraceExport(lab, path)) {
                file.write(trace);
            }
        }
        noteOutsiders(trace, listener);
        UnseenIo.warning("the trace", trace.unseen()).ifPresent(listener::notice);
    }

    private static void saveBeside(Path older, PagedTrace trace, Tierlab lab) {
        try (TraceExport file = new TraceExport(lab, Saver.freeNameBeside(older))) {
            file.write(trace);
        }
        lab.traces().listener().notice(older + " is left as it was, since the program failed");
    }

    private static void noteOutsiders(PagedTrace trace, Listener listener) {
        int files = trace.pages().files().size();
        long outside = trace.pages().files().stream()
                .filter(file -> file.name().startsWith("/"))
                .count();
        if (outside > 0 && outside < files) {
            listener.notice(
                    outside + " of the " + files + " files, such as libraries, are outside the program's folder; "
                            + "--only-files './*' leaves them out");
        }
    }

    /** The log is about to be deleted, so a notice that named it would only puzzle. */
    private static Listener withoutPath(Path log, Listener listener) {
        return new Listener() {
            @Override
            public void notice(String message) {
                listener.notice(message.replace(log.toString(), "the recording"));
            }

            @Override
            public void progress(String task, double fraction) {
                listener.progress(task, fraction);
            }
        };
    }
}
