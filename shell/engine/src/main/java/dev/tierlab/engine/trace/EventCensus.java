package dev.tierlab.engine.trace;

import dev.tierlab.api.trace.Operation;
import java.nio.IntBuffer;
import java.nio.LongBuffer;

/** Counts the events of chunks that come from a file, and refuses any that no trace could have. */
final class EventCensus {
    private final PageTable pages;
    private final int pageSize;
    private final int[] window = new int[EventWindow.CAPACITY];
    private long requests;
    private long accesses;
    private long writes;
    private long syncs;
    private long deletes;
    private long direct;
    private long fileOperations;

    EventCensus(PageTable pages, int pageSize) {
        this.pages = pages;
        this.pageSize = pageSize;
    }

    long requests() {
        return requests;
    }

    PagedTrace.Totals totals() {
        return new PagedTrace.Totals(accesses - writes, writes, syncs, deletes, direct, fileOperations);
    }

    /** Tells whether the chunk is sound. */
    boolean add(Chunk chunk) {
        boolean sound = hasSoundTimes(chunk)
                && (chunk.ranges() == null || hasSoundRanges(chunk.ranges(), chunk.size()))
                && (requests > 0 || Event.startsRequest(chunk.events().get(0)));
        for (int from = 0; sound && from < chunk.size(); from += window.length) {
            int size = Math.min(window.length, chunk.size() - from);
            chunk.events().get(from, window, 0, size);
            requests += Event.requestsIn(window, size);
            sound = addWindow(size, chunk.operations());
        }
        return sound;
    }

    private boolean addWindow(int size, LongBuffer operations) {
        int highestPage = 0;
        int written = 0;
        int others = 0;
        for (int i = 0; i < size; i++) {
            int event = window[i];
            if (Event.isCachedAccess(event)) {
                highestPage = Math.max(highestPage, Event.subject(event));
                written += event & Event.WRITE;
            } else if (addOther(event, operations)) {
                others++;
            } else {
                return false;
            }
        }
        accesses += size - others;
        writes += written;
        return highestPage < pages.count();
    }

    private boolean addOther(int event, LongBuffer operations) {
        if (Event.isAccess(event)) {
            direct++;
            accesses++;
            writes += event & Event.WRITE;
            return Event.page(event) < pages.count();
        }
        if (Event.isFileOperation(event)) {
            return FileOperation.isAt(operations, Event.page(event))
                    && add(FileOperation.readFrom(operations, Event.page(event)));
        }
        syncs += Event.kind(event) == Event.SYNC ? 1 : 0;
        deletes += Event.kind(event) == Event.DELETE ? 1 : 0;
        return isFile(Event.subject(event)) || event == Event.of(Event.SYNC, Event.EVERY_FILE);
    }

    private boolean add(FileOperation operation) {
        fileOperations++;
        syncs += operation.basic() == Operation.SYNC ? 1 : 0;
        deletes += operation.basic() == Operation.DELETE ? 1 : 0;
        return isFile(operation.file())
                && (operation.offset()
                                | operation.size()
                                | (operation.offset() + operation.size())
                                | operation.sizeBefore())
                        >= 0;
    }

    private boolean isFile(int file) {
        return file >= 0 && file < pages.files().size();
    }

    private boolean hasSoundRanges(LongBuffer ranges, int size) {
        boolean sound = ranges.limit() == size;
        for (int i = 0; sound && i < size; i++) {
            long range = ranges.get(i);
            sound = (range >>> 32) + Integer.toUnsignedLong(Event.bytesAfter(range)) < pageSize;
        }
        return sound;
    }

    private static boolean hasSoundTimes(Chunk chunk) {
        IntBuffer changes = chunk.timeChanges();
        int count = changes.limit();
        boolean sound = count > 0
                && count == chunk.times().limit()
                && changes.get(0) == 0
                && changes.get(count - 1) < chunk.size();
        for (int i = 1; sound && i < count; i++) {
            sound = changes.get(i) > changes.get(i - 1);
        }
        return sound;
    }
}
