package dev.tierlab.core;

import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.core.internal.traces.TraceLoader;
import dev.tierlab.core.internal.traces.TraceSource;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.PageTable.TracedFile;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.Requests;
import dev.tierlab.engine.trace.Requests.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A trace as lines such as {@code 5 write a 0 4096} and {@code - sync *}: microseconds, operation, file, offset and
 * size. A name that starts with ^ is an address space.
 */
public record Listing(List<String> lines) implements TraceSource {
    static Trace trace(String... lines) {
        return Trace.of(new Listing(List.of(lines)));
    }

    static List<String> of(Tierlab lab, Trace trace) {
        return of(lab.traces().load(trace.source(), Geometry.DEFAULT));
    }

    public static List<String> of(PagedTrace loaded) {
        List<String> lines = new ArrayList<>();
        Requests request = loaded.requests();
        while (request.next()) {
            TracedFile file = request.file() == TraceSink.ALL_FILES
                    ? new TracedFile("*", false)
                    : loaded.pages().files().get(request.file());
            boolean transfer = request.op() == Op.READ || request.op() == Op.WRITE;
            lines.add((request.timeUs() == TraceSink.NO_TIME ? "-" : String.valueOf(request.timeUs())) + " "
                    + request.op().name().toLowerCase(Locale.ROOT)
                    + (file.isAddressSpace() ? " ^" : " ") + file.name()
                    + (transfer ? " " + request.offset() + " " + request.size() : ""));
        }
        return lines;
    }

    @Override
    public String name() {
        return "listing";
    }

    @Override
    public String stamp() {
        return "";
    }

    @Override
    public void sendTo(TraceSink sink, Geometry geometry, TraceLoader loader) {
        for (String line : lines) {
            String[] words = line.split(" ");
            long timeUs = words[0].equals("-") ? TraceSink.NO_TIME : Long.parseLong(words[0]);
            int file = open(words[2], sink);
            switch (words[1]) {
                case "sync" -> sink.sync(timeUs, file);
                case "delete" -> sink.delete(timeUs, file);
                default ->
                    sink.access(
                            words[1].equals("write"), timeUs, file, Long.parseLong(words[3]), Long.parseLong(words[4]));
            }
        }
    }

    /** A middle dot stands for a space. */
    private static int open(String name, TraceSink sink) {
        if (name.equals("*")) {
            return TraceSink.ALL_FILES;
        }
        return name.startsWith("^") ? sink.addressSpace(name.substring(1)) : sink.file(name.replace('·', ' '));
    }
}
