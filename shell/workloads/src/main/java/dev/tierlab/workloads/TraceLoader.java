package dev.tierlab.workloads;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.Feedback;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.TraceBuilder;
import dev.tierlab.engine.trace.UnseenIo;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Loads traces, and keeps each for as long as its source is unchanged and the heap has room. */
public final class TraceLoader {
    private static final int MOST_ALIKE_NOTICES = 50;

    private record Key(TraceSource source, Geometry geometry) {}

    private record Kept(String stamp, SoftReference<PagedTrace> trace) {}

    private record Made(String stamp, SoftReference<?> value) {}

    private record Known(String stamp, TraceFacts facts) {}

    private final Catalogue catalogue;
    private final Feedback feedback;
    private final TraceLevels levels;
    private final Map<Key, Kept> kept = new ConcurrentHashMap<>();
    private final Map<Key, Made> made = new ConcurrentHashMap<>();
    private final Map<Key, Known> facts = new ConcurrentHashMap<>();
    private final Map<TraceSource, String> watched = new ConcurrentHashMap<>();

    private final Map<TraceSource, String> formatsFound = new ConcurrentHashMap<>();
    private final Map<String, Integer> timesReadAs = new ConcurrentHashMap<>();

    public TraceLoader(Catalogue catalogue, Feedback feedback) {
        this.catalogue = catalogue;
        this.feedback = feedback;
        levels = new TraceLevels(feedback::notice);
    }

    public PagedTrace load(TraceSource source, Geometry geometry) {
        Key key = new Key(source, geometry);
        String stamp = stampOf(source);
        Kept earlier = kept.get(key);
        PagedTrace trace = earlier != null && earlier.stamp().equals(stamp)
                ? earlier.trace().get()
                : null;
        if (trace == null) {
            trace = read(source, geometry);
            kept.put(key, new Kept(stamp, new SoftReference<>(trace)));
        }
        return trace;
    }

    /** Something else that a source makes of its requests, such as a sample, kept as a trace is. */
    public <T> T keep(TraceSource source, Geometry geometry, Class<T> kind, Supplier<T> making) {
        Key key = new Key(source, geometry);
        String stamp = stampOf(source);
        Made earlier = made.get(key);
        T value = earlier != null && earlier.stamp().equals(stamp)
                ? kind.cast(earlier.value().get())
                : null;
        if (value == null) {
            value = making.get();
            made.put(key, new Made(stamp, new SoftReference<>(value)));
        }
        return value;
    }

    /** From what was {@link #remember remembered}, or else from the loaded trace. */
    public TraceFacts facts(TraceSource source, Geometry geometry) {
        Known known = facts.get(new Key(source, geometry));
        return known != null && known.stamp().equals(stampOf(source))
                ? known.facts()
                : TraceFacts.of(load(source, geometry), formatsFound.getOrDefault(source, ""));
    }

    /** Takes the facts of a trace that was read elsewhere, so that it need not be read here. */
    public void remember(TraceSource source, Geometry geometry, TraceFacts found) {
        facts.put(new Key(source, geometry), new Known(stampOf(source), found));
    }

    /** Notes how the source stands as a run starts. */
    public void watch(TraceSource source) {
        watched.put(source, source.stamp());
        timesReadAs.clear();
    }

    /** Whether it is no longer as it was when last {@link #watch watched}. */
    public boolean hasChanged(TraceSource source) {
        String stamp = watched.get(source);
        return stamp != null && !stamp.equals(source.stamp());
    }

    private String stampOf(TraceSource source) {
        return source.stamp() + " " + catalogue.formatsVersion();
    }

    void noteFormat(FileSource file, String format) {
        formatsFound.put(file, format);
    }

    /** Gives a notice of a trace that was read elsewhere, as if it had been read here. */
    public void relay(String notice) {
        String[] fileAndHow = notice.split(": read as ", 2);
        if (fileAndHow.length == 2) {
            tellReading(fileAndHow[0], fileAndHow[1]);
        } else {
            feedback.notice(notice);
        }
    }

    /** Thousands of notices that are all alike would bury the one that differs. */
    void tellReading(String file, String how) {
        int times = timesReadAs.merge(how, 1, Integer::sum);
        if (times <= MOST_ALIKE_NOTICES) {
            feedback.notice(file + ": read as " + how);
        } else if (times == MOST_ALIKE_NOTICES + 1) {
            feedback.notice("more traces are read as " + how + ", and are not listed");
        }
    }

    public TraceLevels levels() {
        return levels;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Feedback feedback() {
        return feedback;
    }

    private PagedTrace read(TraceSource source, Geometry geometry) {
        try (TraceBuilder builder = new TraceBuilder(geometry)) {
            source.sendTo(builder, geometry, this);
            PagedTrace trace = builder.build();
            if (trace.pages().count() == 0) {
                throw new BadInputException(source.fullName() + ": the trace has no requests"
                        + (trace.events().length() == 0 ? "" : " that read or write anything")
                        + UnseenIo.warning("; it", trace.unseen()).orElse(""));
            }
            return trace;
        } catch (OutOfMemoryError e) {
            // The builder is garbage by now, so there is room for the message.
            throw new BadInputException(
                    source.fullName() + ": the trace has more distinct pages or files than " + Heap.limit(), e);
        }
    }
}
