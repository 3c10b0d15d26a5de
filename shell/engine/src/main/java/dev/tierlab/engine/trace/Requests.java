package dev.tierlab.engine.trace;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceSink;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A cursor that puts a {@link PagedTrace}'s requests together again. A request of no bytes has lost its offset. */
public final class Requests {
    private final PagedTrace trace;
    private final EventLog log;
    private final PageTable pages;
    private final int pageSize;
    private final List<UnseenIo> unseen;
    private long position;
    private int timeChange;
    private Operation op = Operation.READ;
    private long timeUs;
    private int file;
    private long offset;
    private long size;

    Requests(PagedTrace trace) {
        this.trace = trace;
        log = trace.events();
        pages = trace.pages();
        pageSize = trace.geometry().pageSize();
        unseen = trace.unseen();
    }

    /** Moves to the next request, and tells whether there is one. */
    public boolean next() {
        if (position == log.length()) {
            trace.checkIntact();
            return false;
        }
        int event = log.eventAt(position);
        followTime();
        if (Event.isAccess(event)) {
            op = transferOf(event);
            joinAccesses(Event.page(event));
        } else if (Event.isFileOperation(event)) {
            FileOperation operation = log.operationAt(position++);
            op = operation.op();
            file = operation.file();
            offset = operation.offset();
            size = operation.size();
        } else {
            op = switch (Event.kind(event)) {
                case Event.SYNC -> Operation.SYNC;
                case Event.DELETE -> Operation.DELETE;
                default -> Event.isWrite(event) ? Operation.WRITE : Operation.READ;
            };
            file = Event.subject(event) == Event.EVERY_FILE ? TraceSink.ALL_FILES : Event.subject(event);
            offset = 0;
            size = 0;
            position++;
        }
        return true;
    }

    public Operation op() {
        return op;
    }

    public Operation basic() {
        return op.basic(size);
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

    /**
     * Opens each of the trace's files in a sink under its own name, tells it what the trace has not seen, and returns
     * the handles for {@link #sendTo}.
     */
    public int[] openFilesIn(TraceSink sink) {
        return openFilesIn(sink, UnaryOperator.identity(), name -> true);
    }

    /** What was not seen of a file is passed on only if that file is kept. */
    public int[] openFilesIn(TraceSink sink, UnaryOperator<String> rename, Predicate<String> kept) {
        for (UnseenIo note : unseen) {
            if (note.file().isEmpty() || kept.test(note.file())) {
                sink.unseen(note.way(), note.file().isEmpty() ? "" : rename.apply(note.file()));
            }
        }
        return pages.files().stream()
                .mapToInt(each -> each.isAddressSpace()
                        ? sink.addressSpace(rename.apply(each.name()))
                        : sink.file(rename.apply(each.name())))
                .toArray();
    }

    /** Sends the current request on, with the time given. */
    public void sendTo(TraceSink sink, int[] handles, long newTimeUs) {
        sink.request(op, newTimeUs, file == TraceSink.ALL_FILES ? file : handles[file], offset, size);
    }

    private static Operation transferOf(int access) {
        if (Event.isCachedAccess(access)) {
            return Event.isWrite(access) ? Operation.WRITE : Operation.READ;
        }
        return Event.isWrite(access) ? Operation.DIRECT_WRITE : Operation.DIRECT_READ;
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
