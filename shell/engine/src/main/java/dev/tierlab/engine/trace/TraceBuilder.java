package dev.tierlab.engine.trace;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.PageReads;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.engine.trace.PageTable.TracedFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits requests into page accesses and makes a {@link PagedTrace} of them. */
public final class TraceBuilder implements TraceSink, PageReads, AutoCloseable {
    private final Geometry geometry;
    private final int pageShift;
    private final int inPage;
    private final EventLogWriter log;
    private final PageIds pageIds = new PageIds();

    private final EventQueue queue;

    // A reader may open a file long before it uses it, so a handle gets its file number at its first request.
    private final Map<TracedFile, Integer> handles = new HashMap<>();
    private final List<TracedFile> opened = new ArrayList<>();
    private final List<TracedFile> used = new ArrayList<>();
    private int[] numberPlusOne = new int[16];

    private final FileSizes sizes = new FileSizes();
    private final Set<UnseenIo> unseen = new LinkedHashSet<>();
    /** By file number, what a write adds to its page's number. */
    private long[] writeFlags = new long[16];

    private @Nullable PagedTrace whole;

    private boolean started;
    private boolean timed;
    private long reads;
    private long writes;
    private long syncs;
    private long deletes;
    private long direct;
    private long fileOperations;

    public TraceBuilder(Geometry geometry) {
        this(geometry, ColumnStore.defaultHeapBytes());
    }

    /** One of so many builders that together keep no more on the heap than one would. */
    public static TraceBuilder oneOf(int builders, Geometry geometry) {
        return new TraceBuilder(geometry, ColumnStore.defaultHeapBytes() / builders);
    }

    TraceBuilder(Geometry geometry, long heapBytes) {
        this.geometry = geometry;
        this.pageShift = Integer.numberOfTrailingZeros(geometry.pageSize());
        this.inPage = geometry.pageSize() - 1;
        this.log = new EventLogWriter(new ColumnStore(heapBytes));
        this.queue = new EventQueue(log, pageIds);
    }

    @Override
    public int file(String name) {
        return open(new TracedFile(name, false));
    }

    @Override
    public int addressSpace(String name) {
        return open(new TracedFile(name, true));
    }

    @Override
    public void read(long timeUs, int file, long offset, long size) {
        reads += split(Event.READ, timeUs, file, offset, size);
    }

    @Override
    public void readPages(long timeUs, int file, long[] numbers, int count, int pageSize) {
        if (pageSize != geometry.pageSize()) {
            throw new IllegalArgumentException("the pages are not of " + geometry.pageSize() + " bytes");
        }
        checkTime(timeUs);
        queue.addReads(numberOf(file), numbers, count, timeUs);
        reads += count;
    }

    @Override
    public void write(long timeUs, int file, long offset, long size) {
        writes += split(Event.WRITE, timeUs, file, offset, size);
    }

    /** No branch, as reads and writes come in no order that could be predicted. */
    @Override
    public void access(boolean write, long timeUs, int file, long offset, long size) {
        int kind = write ? Event.WRITE : Event.READ;
        long accesses = split(kind, timeUs, file, offset, size);
        writes += accesses * kind;
        reads += accesses * (1 - kind);
    }

    @Override
    public void sync(long timeUs, int file) {
        checkTime(timeUs);
        queue.add(Event.SYNC, file == ALL_FILES ? Event.EVERY_FILE : numberOf(file), timeUs);
        syncs++;
    }

    @Override
    public void delete(long timeUs, int file) {
        checkTime(timeUs);
        queue.add(Event.DELETE, numberOf(file), timeUs);
        sizes.follow(Operation.DELETE, numberOf(file), 0, 0);
        deletes++;
    }

    @Override
    public void request(Operation op, long timeUs, int file, long offset, long size) {
        switch (op) {
            case READ, WRITE, SYNC, DELETE -> TraceSink.super.request(op, timeUs, file, offset, size);
            case DIRECT_READ -> reads += splitDirect(Event.READ, timeUs, oneFile(op, file), offset, size);
            case DIRECT_WRITE -> writes += splitDirect(Event.WRITE, timeUs, oneFile(op, file), offset, size);
            case CREATE, DATASYNC -> addOperation(op, timeUs, oneFile(op, file), 0, 0);
            case SIZE, TRUNCATE -> addOperation(op, timeUs, oneFile(op, file), 0, size);
            case PUNCH, WRITEOUT, MSYNC -> addOperation(op, timeUs, oneFile(op, file), offset, size);
        }
    }

    @Override
    public void unseen(String way, String fileName) {
        unseen.add(new UnseenIo(way, fileName));
    }

    /**
     * Takes a trace that is already split into pages of the right size, in place of any request. Tells whether it
     * could.
     */
    public boolean adopt(PagedTrace trace) {
        if (started || trace.geometry().pageSize() != geometry.pageSize()) {
            return false;
        }
        whole = trace.inBlocksOf(geometry);
        return true;
    }

    public PagedTrace build() {
        if (whole != null) {
            return whole;
        }
        queue.flush();
        PageTable pages = new PageTable(List.copyOf(used), pageIds.files(), pageIds.numbers(), pageIds.anonymous());
        return new PagedTrace(
                geometry,
                log.finish(),
                pages,
                new PagedTrace.Totals(reads, writes, syncs, deletes, direct, fileOperations),
                List.copyOf(unseen));
    }

    @Override
    public void close() {
        queue.close();
        log.close();
    }

    private int oneFile(Operation op, int handle) {
        if (handle == ALL_FILES || opened.get(handle).isAddressSpace()) {
            throw new BadInputException(
                    "a " + op + " must be of one file, not of " + (handle == ALL_FILES ? "all" : "an address space"));
        }
        return handle;
    }

    private void addOperation(Operation op, long timeUs, int handle, long offset, long size) {
        checkTime(timeUs);
        if ((offset | size | (offset + size)) < 0) {
            throw badExtent(offset, size);
        }
        int file = numberOf(handle);
        queue.add(new FileOperation(op, file, offset, size, sizes.of(file)), timeUs);
        sizes.follow(op, file, offset, size);
        syncs += op.basic(size) == Operation.SYNC ? 1 : 0;
        deletes += op.basic(size) == Operation.DELETE ? 1 : 0;
        fileOperations++;
    }

    private long splitDirect(int kind, long timeUs, int handle, long offset, long size) {
        long accesses = split(size == 0 ? kind : kind | Event.DIRECT, timeUs, handle, offset, size);
        direct += accesses;
        return accesses;
    }

    /** Returns how many accesses the request makes. It is kept small, so that a reader's loop takes it in. */
    private long split(int kind, long timeUs, int handle, long offset, long size) {
        checkTime(timeUs);
        long end = offset + size;
        if ((offset | size | end) < 0 || size > MAX_REQUEST_SIZE) {
            throw badExtent(offset, size);
        }
        int file = numberOf(handle);
        if (size == 0) {
            queue.add(kind | Event.EMPTY, file, timeUs);
            return 0;
        }
        sizes.written(file, end * (kind & Event.WRITE));
        long flag = writeFlags[file] * (kind & Event.WRITE);
        if ((offset ^ (end - 1)) >> pageShift != 0) {
            return splitPages(kind, flag, timeUs, file, offset, end);
        }
        queue.addAccess(
                kind,
                file,
                offset >> pageShift | flag,
                Event.range((int) offset & inPage, (int) -end & inPage),
                timeUs);
        return 1;
    }

    private long splitPages(int kind, long flag, long timeUs, int file, long offset, long end) {
        long first = offset >> pageShift;
        long last = (end - 1) >> pageShift;
        for (long number = first; number <= last; number++) {
            long range =
                    Event.range(number == first ? (int) offset & inPage : 0, number == last ? (int) -end & inPage : 0);
            queue.addAccess(number == first ? kind : kind | Event.CONTINUED, file, number | flag, range, timeUs);
        }
        return last - first + 1;
    }

    private static BadInputException badExtent(long offset, long size) {
        if (offset < 0 || size < 0) {
            return new BadInputException(
                    offset < 0 ? "the offset " + offset + " is negative" : "the size " + size + " is negative");
        }
        return new BadInputException(
                offset + size >= 0
                        ? "a request of " + size + " bytes is over the limit of 4 GiB"
                        : "the request ends beyond the largest offset, 2^63 - 1");
    }

    private void checkTime(long timeUs) {
        if (timed != (timeUs != NO_TIME)) {
            if (started) {
                throw new BadInputException("some requests have a time and others have none");
            }
            timed = true;
        }
        started = true;
    }

    private int open(TracedFile file) {
        Integer handle = handles.putIfAbsent(file, opened.size());
        if (handle != null) {
            return handle;
        }
        if (opened.size() == numberPlusOne.length) {
            numberPlusOne = Arrays.copyOf(numberPlusOne, 2 * opened.size());
            writeFlags = Arrays.copyOf(writeFlags, numberPlusOne.length);
        }
        opened.add(file);
        return opened.size() - 1;
    }

    private int numberOf(int handle) {
        if (numberPlusOne[handle] == 0) {
            writeFlags[used.size()] = opened.get(handle).isAddressSpace() ? EventBatch.MAKES_ANONYMOUS : 0;
            used.add(opened.get(handle));
            numberPlusOne[handle] = used.size();
        }
        return numberPlusOne[handle] - 1;
    }
}
