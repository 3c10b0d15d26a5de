package dev.tierlab.workloads;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.base.Progress;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.Requests;
import dev.tierlab.engine.trace.TraceBuilder;
import dev.tierlab.engine.trace.TraceImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One pass over a trace file: decompresses it, finds its format, reads it, and says where any fault is. */
final class TraceReading {
    private static final int BUFFER_BYTES = 1 << 16;

    /** The format of which a {@link TraceImage} is a version. */
    static final String BINARY = "binary";

    private final FileSource file;
    private final Geometry geometry;
    private final TraceLoader loader;
    private @Nullable OpenTrace input;
    private @Nullable LocalFile local;

    TraceReading(FileSource file, Geometry geometry, TraceLoader loader) {
        this.file = file;
        this.geometry = geometry;
        this.loader = loader;
    }

    void read(LocalFile opened, TraceSink sink) throws IOException {
        local = opened;
        read(opened.stream(), opened.opened().size(), sink);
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
            boolean image = isImage(plain);
            TraceFormat format = formatOf(plain, image ? BINARY : file.format());
            OpenTrace opened = new OpenTrace(plain, file.options(), geometry.pageSize());
            input = opened;
            opened.offerCompletionsTo(sink);
            ClockWatch clock = new ClockWatch(sink, file.fullName(), opened.lines());
            if (image) {
                readImage(opened, compression.isEmpty() ? local : null, sink, clock);
            } else {
                readAs(format, opened, clock);
            }
            loader.noteFormat(file, format.name());
            loader.levels().note(file, format, clock.files());
            loader.tellReading(file.fullName(), format.name() + opened.remarks());
            clock.doubts().forEach(loader.feedback()::notice);
        } catch (BadInputException e) {
            throw new BadInputException(place() + ": " + e.getMessage(), e);
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            if (compression.isEmpty()) {
                throw e;
            }
            throw new BadInputException(place() + ": the " + compression.get() + " data is cut off or damaged", e);
        }
    }

    private boolean isImage(BufferedInputStream plain) throws IOException {
        plain.mark(BUFFER_BYTES);
        boolean found = TraceImage.startsAsOne(plain);
        plain.reset();
        return found && (file.format() == null || file.format().equals(BINARY));
    }

    private static void readImage(OpenTrace opened, @Nullable LocalFile mappable, TraceSink sink, ClockWatch clock)
            throws IOException {
        PagedTrace trace = mappable == null
                ? TraceImage.read(opened.bytes(), null, () -> false)
                : TraceImage.read(opened.bytes(), mappable.channel(), mappable::isOverwritten);
        opened.units("version " + TraceImage.VERSION);
        if (sink instanceof TraceBuilder builder && builder.adopt(trace)) {
            clock.lookOver(trace.events());
            return;
        }
        Requests requests = trace.requests();
        int[] handles = requests.openFilesIn(clock);
        while (requests.next()) {
            requests.sendTo(clock, handles, requests.timeUs());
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

    private TraceFormat formatOf(BufferedInputStream plain, @Nullable String name) throws IOException {
        TraceFormat format = name != null
                ? loader.catalogue().formats().get(name)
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
