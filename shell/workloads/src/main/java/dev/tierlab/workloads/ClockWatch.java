package dev.tierlab.workloads;

import dev.tierlab.api.trace.Lines;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.PageReads;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.engine.trace.EventLog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Passes requests on, and notes times that jump or that are implausible for their unit, whichever format read them. */
final class ClockWatch implements TraceSink, PageReads {
    private static final long MILLISECOND = 1000;
    private static final long SECOND = 1000 * MILLISECOND;
    private static final long MINUTE = 60 * SECOND;
    private static final long HOUR = 60 * MINUTE;
    private static final long DAY = 24 * HOUR;
    private static final long YEAR = 365 * DAY;

    /** Windows counts from 1601, and no clock from much earlier. */
    private static final long LATEST_TIME = 1000 * YEAR;

    /** Fewer requests than this have no pace to speak of. */
    private static final int MANY = 20;

    /** The first jump that is far by any measure, or else the largest. */
    private final class Jump {
        private final long near;
        private final long far;
        private long length;
        private long line;
        private long request;

        /** Below {@code near} a jump is never told, and below {@code far} only if it is much of the trace's span. */
        Jump(long near, long far) {
            this.near = near;
            this.far = far;
        }

        void note(long jump) {
            if (jump > length && length < far) {
                length = jump;
                line = lines.number();
                request = requestNumber();
            }
        }

        boolean stands(long span) {
            return length >= far || (length >= near && length >= span / 4);
        }

        String told(String way, String effect) {
            return place(line) + "the time jumps " + way + " by " + spelled(length) + " at request " + request + "; "
                    + effect;
        }
    }

    private final TraceSink sink;
    private final String name;
    private final Lines lines;

    /** Queues put real requests out of order by up to about a second. */
    private final Jump back = new Jump(MILLISECOND, 2 * SECOND);

    private final Jump forward = new Jump(HOUR, DAY);
    private final Set<String> files = new HashSet<>();

    private long first = NO_TIME;
    private long firstLine;
    private long latest = NO_TIME;
    private long requests;

    // Set while it looks over a loaded trace, whose requests it does not count one by one.
    private @Nullable EventLog loaded;
    private long position;

    ClockWatch(TraceSink sink, String name, Lines lines) {
        this.sink = sink;
        this.name = name;
        this.lines = lines;
    }

    /** The names of the files that were opened. */
    Set<String> files() {
        return files;
    }

    /** For the user, after the last request. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (first == NO_TIME) {
            return doubts;
        }
        long span = latest - first;
        if (first > LATEST_TIME) {
            doubts.add(
                    place(firstLine) + "the first time is " + spelled(first) + "; the times may count a smaller unit");
        } else if (requests >= MANY && (span / requests >= 10 * MINUTE || (span > 0 && span < requests / 10))) {
            doubts.add(place(firstLine) + requests + " requests span " + spelled(span)
                    + "; the times may count another unit");
        } else if (forward.stands(span)) {
            doubts.add(forward.told("forward", "durations include that gap"));
        }
        if (back.stands(span)) {
            doubts.add(back.told(
                    "back", "no periodic flush comes until it has caught up. If runs were joined, replay them apart"));
        }
        return doubts;
    }

    /** In place of passing the requests on. */
    void lookOver(EventLog log) {
        loaded = log;
        log.visitTimes((at, timeUs) -> {
            position = at;
            see(timeUs);
        });
        requests = log.requestCount();
    }

    private long requestNumber() {
        return loaded == null ? requests : loaded.requestAt(position);
    }

    private void see(long timeUs) {
        if (timeUs == NO_TIME) {
            return;
        }
        requests++;
        long step = timeUs - latest;
        if (step >= 0 && step < HOUR) {
            latest = timeUs;
        } else {
            seeUnusual(timeUs);
        }
    }

    private void seeUnusual(long timeUs) {
        if (first == NO_TIME) {
            first = timeUs;
            firstLine = lines.number();
        } else if (timeUs < latest) {
            back.note(latest - timeUs);
        } else {
            forward.note(timeUs - latest);
        }
        latest = Math.max(latest, timeUs);
    }

    private String place(long line) {
        return name + (line == 0 ? "" : ":" + line) + ": ";
    }

    private static String spelled(long us) {
        long unit = us >= YEAR ? YEAR : us >= DAY ? DAY : SECOND;
        String number = String.format(Locale.ROOT, us < SECOND ? "%.6f" : "%,.1f", (double) us / unit);
        return number + (unit == YEAR ? " years" : unit == DAY ? " days" : " s");
    }

    @Override
    public int file(String fileName) {
        files.add(fileName);
        return sink.file(fileName);
    }

    @Override
    public int addressSpace(String spaceName) {
        return sink.addressSpace(spaceName);
    }

    @Override
    public void read(long timeUs, int file, long offset, long size) {
        see(timeUs);
        sink.read(timeUs, file, offset, size);
    }

    @Override
    public void readPages(long timeUs, int file, long[] numbers, int count, int pageSize) {
        see(timeUs);
        requests += count - 1;
        PageReads.send(sink, timeUs, file, numbers, count, pageSize);
    }

    @Override
    public void write(long timeUs, int file, long offset, long size) {
        see(timeUs);
        sink.write(timeUs, file, offset, size);
    }

    @Override
    public void access(boolean write, long timeUs, int file, long offset, long size) {
        see(timeUs);
        sink.access(write, timeUs, file, offset, size);
    }

    @Override
    public void sync(long timeUs, int file) {
        see(timeUs);
        sink.sync(timeUs, file);
    }

    @Override
    public void delete(long timeUs, int file) {
        see(timeUs);
        sink.delete(timeUs, file);
    }

    @Override
    public void request(Operation op, long timeUs, int file, long offset, long size) {
        see(timeUs);
        sink.request(op, timeUs, file, offset, size);
    }

    @Override
    public void unseen(String way, String fileName) {
        sink.unseen(way, fileName);
    }
}
