package dev.tierlab.engine.trace;

import dev.tierlab.api.trace.TraceSink;
import java.util.function.UnaryOperator;

/** A cursor that puts a {@link PagedTrace}'s requests together again. A request of no bytes has lost its offset. */
public final class Requests {
    /** What a request does. */
    public enum Op {
        READ,
        WRITE,
        SYNC,
        DELETE
    }

    private final EventLog log;
    private final PageTable pages;
    private final int pageSize;
    private long position;
    private int timeChange;
    private Op op = Op.READ;
    private long timeUs;
    private int file;
    private long offset;
    private long size;

    Requests(PagedTrace trace) {
        log = trace.events();
        pages = trace.pages();
        pageSize = trace.geometry().pageSize();
    }

    /** Moves to the next request, and tells whether there is one. */
    public boolean next() {
        if (position == log.length()) {
            return false;
        }
        int event = log.eventAt(position);
        followTime();
        op = switch (Event.kind(event)) {
            case Event.SYNC -> Op.SYNC;
            case Event.DELETE -> Op.DELETE;
            default -> Event.isWrite(event) ? Op.WRITE : Op.READ;
        };
        if (Event.isAccess(event)) {
            joinAccesses(Event.subject(event));
        } else {
            file = Event.subject(event) == Event.EVERY_FILE ? TraceSink.ALL_FILES : Event.subject(event);
            offset = 0;
            size = 0;
            position++;
        }
        return true;
    }

    public Op op() {
        return op;
    }

    public long timeUs() {
        return timeUs;
    }

    /** An index into {@link PageTable#files()}, or {@link TraceSink#ALL_FILES}. */
    public int file() {
        return file;
    }

    public long offset() {
        return offset;
    }

    public long size() {
        return size;
    }

    /** Opens each of the trace's files in a sink under its own name, and returns the handles for {@link #sendTo}. */
    public int[] openFilesIn(TraceSink sink) {
        return openFilesIn(sink, UnaryOperator.identity());
    }

    public int[] openFilesIn(TraceSink sink, UnaryOperator<String> rename) {
        return pages.files().stream()
                .mapToInt(each -> each.isAddressSpace()
                        ? sink.addressSpace(rename.apply(each.name()))
                        : sink.file(rename.apply(each.name())))
                .toArray();
    }

    /** Sends the current request on, with the time given. */
    public void sendTo(TraceSink sink, int[] handles, long newTimeUs) {
        int handle = file == TraceSink.ALL_FILES ? file : handles[file];
        switch (op) {
            case READ -> sink.read(newTimeUs, handle, offset, size);
            case WRITE -> sink.write(newTimeUs, handle, offset, size);
            case SYNC -> sink.sync(newTimeUs, handle);
            case DELETE -> sink.delete(newTimeUs, handle);
        }
    }

    private void joinAccesses(int firstPage) {
        long first = position;
        do {
            position++;
        } while (position < log.length() && !Event.startsRequest(log.eventAt(position)));
        int before = Event.bytesBefore(log.rangeAt(first));
        file = pages.fileOf(firstPage);
        offset = pages.numberOf(firstPage) * pageSize + before;
        size = (position - first) * pageSize - before - Event.bytesAfter(log.rangeAt(position - 1));
    }

    private void followTime() {
        Chunk chunk = log.chunkAt(position);
        int index = Chunk.indexOf(position);
        int changes = chunk.timeChanges().limit();
        if (timeChange >= changes || chunk.timeChanges().get(timeChange) > index) {
            timeChange = 0;
        }
        while (timeChange + 1 < changes && chunk.timeChanges().get(timeChange + 1) <= index) {
            timeChange++;
        }
        timeUs = chunk.times().get(timeChange);
    }
}
