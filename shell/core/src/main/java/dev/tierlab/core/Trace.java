package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.core.internal.generate.GeneratedSource;
import dev.tierlab.core.internal.run.Durations;
import dev.tierlab.core.internal.traces.FileSource;
import dev.tierlab.core.internal.traces.TraceExport;
import dev.tierlab.core.internal.traces.TraceSource;
import dev.tierlab.core.internal.transform.FileFilter;
import dev.tierlab.core.internal.transform.Merge;
import dev.tierlab.core.internal.transform.MergedSource;
import dev.tierlab.core.internal.transform.OpFilter;
import dev.tierlab.core.internal.transform.RequestSlice;
import dev.tierlab.core.internal.transform.ShareSlice;
import dev.tierlab.core.internal.transform.SpatialSample;
import dev.tierlab.core.internal.transform.TimeSlice;
import dev.tierlab.core.internal.transform.Transform;
import dev.tierlab.core.internal.transform.TransformedSource;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a trace's requests come from. It is an immutable recipe, and nothing is read until it is used. */
public final class Trace implements Serializable {
    private final TraceSource source;
    private final @Nullable String name;

    private Trace(TraceSource source, @Nullable String name) {
        this.source = source;
        this.name = name;
    }

    /** A file, whose format and compression are found from its content. */
    public static Trace file(Path path) {
        return new Trace(FileSource.of(path), null);
    }

    @Internal
    public static Trace of(TraceSource source) {
        return new Trace(source, null);
    }

    /** The traces one after another. Files of the same name are one file. */
    public static Trace concat(Trace... traces) {
        return merged(Merge.CONCAT, List.of(traces));
    }

    /** The traces at once, each with files of its own: merged by time, or evenly if any of them has no times. */
    public static Trace interleave(Trace... traces) {
        return merged(Merge.INTERLEAVE, List.of(traces));
    }

    /** Reads the file in this format, whatever it looks like. */
    public Trace format(String format) {
        return new Trace(asFile().withFormat(format), name);
    }

    /** Sets an option of the file's format. */
    public Trace option(String option, String value) {
        return new Trace(asFile().withOption(option, value), name);
    }

    /** The requests from one number, counted from 0, up to and without another. Every operation counts. */
    public Trace slice(long from, long to) {
        return transformed(new RequestSlice(from, to));
    }

    /** The requests between two percentages of their number. */
    public Trace slice(Size from, Size to) {
        return transformed(new ShareSlice(from, to));
    }

    /** The requests from one time up to and without another, both counted from the first request. */
    public Trace slice(Duration from, Duration to) {
        return transformed(new TimeSlice(Durations.micros(from), Durations.micros(to)));
    }

    /**
     * Only the requests to files that match a pattern, in which {@code *} is any text and {@code ?} any character. A
     * pattern must match all of a name, or all of it after some slash.
     */
    public Trace onlyFiles(String... patterns) {
        return transformed(new FileFilter(List.of(patterns), true));
    }

    /** The opposite of {@link #onlyFiles}. Both keep the syncs of all files. */
    public Trace withoutFiles(String... patterns) {
        return transformed(new FileFilter(List.of(patterns), false));
    }

    /** Only these operations, such as {@code read} or {@code truncate}, and those that are a kind of them. */
    public Trace onlyOps(String... ops) {
        return transformed(new OpFilter(List.of(ops), true));
    }

    /** The opposite of {@link #onlyOps}. */
    public Trace withoutOps(String... ops) {
        return transformed(new OpFilter(List.of(ops), false));
    }

    /** Every access to a random share of the pages, above 0 and up to 1, and every request that is no read or write. */
    public Trace sample(double rate, long seed) {
        return transformed(new SpatialSample(rate, seed));
    }

    /** A sample with the seed 1. */
    public Trace sample(double rate) {
        return sample(rate, GeneratedSource.DEFAULT_SEED);
    }

    /** Writes it in the format and with the compression that the name ends in, such as {@code .csv.zst}. */
    public void save(Tierlab lab, Path path) {
        try (TraceExport file = new TraceExport(lab, path)) {
            file.write(source);
        }
    }

    /** Sets what the results call it. */
    public Trace named(String newName) {
        return new Trace(source, newName);
    }

    public String name() {
        return name != null ? name : source.name();
    }

    /** A name that is more likely to tell it from another, such as the file's path. */
    @Internal
    public String fullName() {
        return name != null ? name : source.fullName();
    }

    @Internal
    public TraceSource source() {
        return source;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Trace trace && source.equals(trace.source) && Objects.equals(name, trace.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, name);
    }

    @Override
    public String toString() {
        return fullName();
    }

    Trace transformed(Transform transform) {
        TransformedSource changed = new TransformedSource(source, transform);
        return new Trace(changed, name == null ? null : changed.nameAfter(name));
    }

    private static Trace merged(Merge merge, List<Trace> traces) {
        boolean anyNamed = traces.stream().anyMatch(trace -> trace.name != null);
        return new Trace(
                new MergedSource(merge, traces.stream().map(Trace::source).toList()),
                anyNamed ? merge.nameOf(traces.stream().map(Trace::name).toList()) : null);
    }

    private FileSource asFile() {
        if (source instanceof FileSource file) {
            return file;
        }
        throw new BadInputException("trace '" + name() + "' is not a plain file, so it has no format to set");
    }
}
