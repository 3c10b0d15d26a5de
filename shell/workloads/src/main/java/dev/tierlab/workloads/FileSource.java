package dev.tierlab.workloads;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.base.files.FileFaults;
import dev.tierlab.base.files.FileUse;
import dev.tierlab.engine.trace.Geometry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A trace file.
 *
 * @param path a local path, {@code -} for standard input, or a URI on a cluster's file system
 * @param format null to find it from the content
 */
public record FileSource(String path, @Nullable String format, Map<String, String> options) implements TraceSource {
    private static final String STANDARD_INPUT = "-";
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/");

    public static FileSource of(Path path) {
        return new FileSource(path.toString(), null, Map.of());
    }

    static boolean isUri(String path) {
        return SCHEME.matcher(path).lookingAt() && !Files.exists(Path.of(path));
    }

    /** The files that a URI names. It may have wildcards. */
    static List<FileSource> allAt(String uri) {
        FileSource pattern = new FileSource(uri, null, Map.of());
        try {
            return pattern.remoteFiles().stream()
                    .map(file -> new FileSource(file.uri(), null, Map.of()))
                    .toList();
        } catch (IOException e) {
            throw pattern.unreadable(e);
        }
    }

    public FileSource withFormat(String newFormat) {
        return new FileSource(path, newFormat, options);
    }

    public FileSource withOption(String option, String value) {
        Map<String, String> changed = new TreeMap<>(options);
        changed.put(option, value);
        return new FileSource(path, format, changed);
    }

    /** The same file, named so that another process finds it. */
    public FileSource fromAnywhere() {
        if (isStandardInput()) {
            throw new BadInputException("another process cannot read standard input; save the trace to a file");
        }
        return isUri(path)
                ? this
                : new FileSource(Path.of(path).toAbsolutePath().toString(), format, options);
    }

    @Override
    public String name() {
        return isStandardInput() ? "stdin" : String.valueOf(Path.of(path).getFileName());
    }

    @Override
    public String fullName() {
        return isStandardInput() ? name() : path;
    }

    @Override
    public Stream<FileSource> files() {
        return Stream.of(this);
    }

    /** Standard input may be a file too. One on a cluster is out of any output's reach. */
    Stream<FileUse> asInput() {
        return isUri(path)
                ? Stream.empty()
                : Stream.of(new FileUse(Path.of(isStandardInput() ? "/dev/stdin" : path), FileUse.Role.TRACE));
    }

    /** The path, unless it tells where things are on this machine; then the file's name. */
    public String portableName() {
        return !isUri(path) && Path.of(path).isAbsolute() ? name() : fullName();
    }

    @Override
    public String stamp() {
        try {
            if (isStandardInput()) {
                return name();
            }
            if (isUri(path)) {
                return remoteFiles().get(0).toString();
            }
            BasicFileAttributes file = attributes();
            // A pipe's time moves on as it is read.
            return (file.isOther() ? "" : file.size() + " " + file.lastModifiedTime() + " ") + file.fileKey();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public void sendTo(TraceSink sink, Geometry geometry, TraceLoader loader) {
        TraceReading reading = new TraceReading(this, geometry, loader);
        try {
            if (isStandardInput()) {
                PipeCopy.of(System.in).read(() -> System.in, in -> reading.read(in, 0, sink));
            } else if (isUri(path)) {
                try (InputStream in = cluster().open(path)) {
                    reading.read(in, remoteFiles().get(0).size(), sink);
                }
            } else if (attributes().isOther()) {
                PipeCopy.of(path + stamp())
                        .read(() -> Files.newInputStream(Path.of(path)), in -> reading.read(in, 0, sink));
            } else {
                try (LocalFile local = LocalFile.open(Path.of(path))) {
                    reading.read(local, sink);
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private boolean isStandardInput() {
        return path.equals(STANDARD_INPUT);
    }

    private RemoteFiles cluster() {
        return RemoteFiles.fromSparkModule(RemoteFiles.class, "the trace '" + path + "'");
    }

    private List<RemoteFiles.Entry> remoteFiles() throws IOException {
        List<RemoteFiles.Entry> files = cluster().list(path);
        if (files.isEmpty()) {
            throw new NoSuchFileException(path);
        }
        return files;
    }

    private BasicFileAttributes attributes() throws IOException {
        BasicFileAttributes file = Files.readAttributes(Path.of(path), BasicFileAttributes.class);
        if (file.isDirectory()) {
            throw new BadInputException(path + ": this is a folder, not a trace");
        }
        return file;
    }

    private BadInputException unreadable(IOException e) {
        return new BadInputException(fullName() + ": " + FileFaults.ofReading(e), e);
    }
}
