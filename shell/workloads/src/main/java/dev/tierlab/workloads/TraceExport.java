package dev.tierlab.workloads;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.TraceOutput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.base.Progress;
import dev.tierlab.base.files.FileUse;
import dev.tierlab.base.files.OutputPlan;
import dev.tierlab.base.files.PendingFile;
import dev.tierlab.base.files.Workspace;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.Requests;
import dev.tierlab.engine.trace.TraceImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A trace file to be written, in the format and with the compression that its name ends in. */
public final class TraceExport {
    private static final int FEWEST_EVENTS_MAPPED = 1_000_000;

    private final TraceLoader loader;
    private final Workspace workspace;
    private final Path path;
    private final Optional<Compression> compression;
    private final TraceOutput format;

    public TraceExport(TraceLoader loader, Workspace workspace, Path path) {
        this.loader = loader;
        this.workspace = workspace;
        this.path = path;
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        compression = Compression.forName(name);
        format = formatFor(name);
    }

    /** Loads the trace first, so that only a valid one is ever written. */
    public void write(TraceSource source) {
        plan(source.inputs()).run(() -> write(loader.load(source, Geometry.DEFAULT)));
    }

    public void write(PagedTrace trace) {
        try (PendingFile file = PendingFile.open(path)) {
            write(trace, file);
            file.commit();
        }
        workspace.noteSaved(new FileUse(path, FileUse.Role.TRACE));
        String requests = Numbers.grouped(trace.events().requestCount());
        loader.feedback().notice(path + ": wrote " + requests + " requests as " + format.name());
    }

    private void write(PagedTrace trace, PendingFile file) {
        try (OutputStream out =
                compression.isEmpty() ? file.stream() : compression.get().compress(file.stream())) {
            if (isWorthMapping(trace)) {
                try (Progress progress = progressOver(trace.events().length())) {
                    TraceImage.write(trace, out, progress::advance);
                }
            } else {
                format.write(sink -> send(trace, sink), out);
            }
        } catch (IOException e) {
            throw file.failure(e);
        } catch (UncheckedIOException e) {
            throw file.failure(Objects.requireNonNull(e.getCause()));
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        }
    }

    /** It finds a bad folder before any long work is done. */
    public OutputPlan plan(List<FileUse> inputs) {
        return workspace.plan(inputs, List.of(new FileUse(path, FileUse.Role.TRACE)));
    }

    private void send(PagedTrace trace, TraceSink sink) {
        Requests requests = trace.requests();
        int[] handles = requests.openFilesIn(sink);
        try (Progress progress = progressOver(trace.events().requestCount())) {
            while (requests.next()) {
                requests.sendTo(sink, handles, requests.timeUs());
                progress.advance(1);
            }
        }
        if ((trace.totals().reachesIntoFiles() || !trace.unseen().isEmpty()) && takesBasicOperationsOnly(sink)) {
            String lack = " holds only plain reads, writes, syncs and deletes, and this trace has more; ";
            loader.feedback().notice(path + ": " + format.name() + lack + ".csv and .tlb hold all of it");
        }
    }

    /** A compressed file cannot be mapped, and a short trace is read in no time from the compact version. */
    private boolean isWorthMapping(PagedTrace trace) {
        return format.name().equals(TraceReading.BINARY)
                && compression.isEmpty()
                && trace.events().length() >= FEWEST_EVENTS_MAPPED;
    }

    private Progress progressOver(long steps) {
        return new Progress("writing " + path.getFileName(), steps, loader.feedback());
    }

    private static boolean takesBasicOperationsOnly(TraceSink sink) {
        return Stream.of(sink.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("request") && method.isDefault());
    }

    private TraceOutput formatFor(String name) {
        List<TraceOutput> writable = loader.catalogue().formats().all().stream()
                .filter(TraceOutput.class::isInstance)
                .map(TraceOutput.class::cast)
                .toList();
        List<TraceOutput> asked = writable.stream()
                .filter(output -> name.endsWith("." + output.extension()
                        + compression.map(Compression::ending).orElse("")))
                .toList();
        if (asked.size() == 1) {
            return asked.get(0);
        }
        throw new BadInputException(path + ": the name must choose one format by ending in "
                + writable.stream()
                        .map(output -> "." + output.extension() + " (" + output.name() + ")")
                        .collect(Collectors.joining(" or "))
                + ", to which .zst, .gz, .xz or .bz2 may be added");
    }
}
