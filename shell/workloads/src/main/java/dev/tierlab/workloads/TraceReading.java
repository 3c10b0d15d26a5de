package dev.tierlab.workloads;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.base.Progress;
import dev.tierlab.engine.trace.Geometry;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One pass over a trace file: decompresses it, finds its format, reads it, and says where any fault is. */
final class TraceReading {
    private static final int BUFFER_BYTES = 1 << 16;

    private final FileSource file;
    private final Geometry geometry;
    private final TraceLoader loader;
    private @Nullable OpenTrace input;

    TraceReading(FileSource file, Geometry geometry, TraceLoader loader) {
        this.file = file;
        this.geometry = geometry;
        this.loader = loader;
    }

    /** The size is 0 if it is not known. */
    void read(InputStream raw, long size, TraceSink sink) throws IOException {
        try (InputStream watched =
                new ProgressStream(raw, new Progress("reading " + file.name(), size, loader.feedback()))) {
            read(watched, sink);
        }
    }

    private void read(InputStream raw, TraceSink sink) throws IOException {
        BufferedInputStream stored = new BufferedInputStream(raw, BUFFER_BYTES);
        Optional<Compression> compression = Compression.of(stored);
        try (BufferedInputStream plain = compression.isEmpty()
                ? stored
                : new BufferedInputStream(compression.get().decompress(stored), BUFFER_BYTES)) {
            TraceFormat format = formatOf(plain);
            OpenTrace opened = new OpenTrace(plain, file.options(), geometry.pageSize());
            input = opened;
            opened.offerCompletionsTo(sink);
            ClockWatch clock = new ClockWatch(sink, file.fullName(), opened.lines());
            readAs(format, opened, clock);
            loader.noteFormat(file, format.name());
            loader.levels().note(file, format, clock.files());
            loader.tellReading(file.fullName(), format.name() + opened.remarks());
            clock.doubts().forEach(loader.feedback()::notice);
        } catch (BadInputException e) {
            throw new BadInputException(place() + ": " + e.getMessage(), e);
        } catch (IOException e) {
            if (compression.isEmpty()) {
                throw e;
            }
            throw new BadInputException(place() + ": the " + compression.get() + " data is cut off or damaged", e);
        }
    }

    private void readAs(TraceFormat format, OpenTrace opened, TraceSink sink) throws IOException {
        try {
            format.read(opened, sink);
        } catch (BadInputException | CancellationException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new IllegalStateException(place() + ": trace format '" + format.name() + "' threw " + e, e);
        }
    }

    private TraceFormat formatOf(BufferedInputStream plain) throws IOException {
        TraceFormat format = file.format() != null
                ? loader.catalogue().formats().get(file.format())
                : new FormatDetection(file, geometry.pageSize(), loader).choose(plain, examined -> input = examined);
        for (String option : file.options().keySet()) {
            if (!format.options().containsKey(option)) {
                throw Names.unknown(
                        format.name() + " option", option, format.options().keySet());
            }
        }
        return format;
    }

    private String place() {
        long line = input == null ? 0 : input.lines().number();
        return line == 0 ? file.fullName() : file.fullName() + ":" + line;
    }
}
