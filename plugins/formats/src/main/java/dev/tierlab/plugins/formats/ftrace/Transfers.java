package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.plugins.formats.ftrace.TracedFile.Range;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;

/** Pairs the events that belong to one read or write, and follows the sizes of files. */
final class Transfers {
    private static final int CALLS_REMEMBERED = 256;

    private record Call(TracedFile file, boolean write, long offset, int event) {}

    private final FileTrace trace;
    private final Consumer<String> skip;

    /** The latest first. Any may turn out to be direct. */
    private final Deque<Call> calls = new ArrayDeque<>();

    Transfers(FileTrace trace, Consumer<String> skip) {
        this.trace = trace;
        this.skip = skip;
    }

    /** A read or write that gives the size that its file had before it. */
    void call(Witness witness, long timeUs, TracedFile file, long offset, long bytes, long fileSize) {
        boolean write = witness.isWrite();
        boolean insideCall = witness == Witness.ANDROID_WRITE && file.witnesses.contains(Witness.WRITE_CALL);
        noteSize(timeUs, file, fileSize, write && !insideCall);
        long moved = witness == Witness.READ_CALL ? Math.min(bytes, fileSize - offset) : bytes;
        if (moved <= 0) {
            skip.accept("events with no data");
            return;
        }
        int event = write
                ? beginWrite(witness, timeUs, file, offset, moved)
                : trace.add(Operation.READ, witness, timeUs, file, offset, moved);
        file.size = write ? Math.max(file.size, offset + moved) : file.size;
        calls.addFirst(new Call(file, write, offset, event));
        if (calls.size() > CALLS_REMEMBERED) {
            calls.removeLast();
        }
    }

    /** Returns the event's index. */
    int beginWrite(Witness witness, long timeUs, TracedFile file, long offset, long bytes) {
        int event = trace.add(Operation.WRITE, witness, timeUs, file, offset, bytes);
        Range range = new Range(event, offset, bytes);
        file.writing = range;
        if (witness == Witness.PAGE_WRITE) {
            file.begun = range;
        }
        file.end = Math.max(file.end, offset + bytes);
        return event;
    }

    /** The end of a page's write says how much of it was copied. */
    void endWrite(long timeUs, TracedFile file, long offset, long copied) {
        Range begun = file.begun != null && file.begun.offset() == offset ? file.begun : null;
        if (begun == null && file.added != null && file.added.overlaps(offset, copied)) {
            trace.withdraw(file.added.event());
        }
        if (begun != null && begun.size() != copied) {
            trace.withdraw(begun.event());
        }
        if (copied > 0 && (begun == null || begun.size() != copied)) {
            beginWrite(Witness.PAGE_WRITE, timeUs, file, offset, copied);
        } else {
            skip.accept(FileTrace.REPEATS);
        }
        file.begun = null;
        file.writing = null;
        file.added = null;
    }

    /** A page enters the cache to be read, unless it does so to be written. */
    void pageAdded(long timeUs, TracedFile file, long offset, long bytes) {
        if (file.writing != null && file.writing.overlaps(offset, bytes)) {
            skip.accept(FileTrace.REPEATS);
        } else {
            int event = trace.add(Operation.READ, Witness.PAGE_ADDED, timeUs, file, offset, bytes);
            file.added = new Range(event, offset, bytes);
        }
    }

    /** Direct I/O that moves nothing has failed, or falls back to the cache. */
    void direct(Witness witness, boolean write, long timeUs, TracedFile file, long offset, long bytes) {
        file.witnesses.add(witness);
        if (bytes <= 0) {
            skip.accept("events with no data");
            return;
        }
        trace.add(write ? Operation.DIRECT_WRITE : Operation.DIRECT_READ, witness, timeUs, file, offset, bytes);
        for (Iterator<Call> latest = calls.iterator(); witness == Witness.DIRECT_EXIT && latest.hasNext(); ) {
            Call call = latest.next();
            if (call.file.equals(file) && call.write == write && call.offset == offset) {
                trace.withdraw(call.event);
                latest.remove();
                return;
            }
        }
    }

    void truncate(Witness witness, long timeUs, TracedFile file, long size) {
        trace.add(Operation.TRUNCATE, witness, timeUs, file, 0, size);
        file.size = size;
        file.end = size;
    }

    /** A smaller size shows a truncation only between writes: during one, the kernel still gives the old size. */
    private void noteSize(long timeUs, TracedFile file, long size, boolean betweenWrites) {
        if (size < file.size && betweenWrites) {
            truncate(Witness.SOLE, timeUs, file, size);
        } else if (size > file.end || (size == file.end && file.size < 0)) {
            trace.add(Operation.SIZE, Witness.SOLE, timeUs, file, 0, size);
            file.end = size;
        }
        file.size = Math.max(file.size, size);
    }
}
