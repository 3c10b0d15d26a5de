package dev.tierlab.engine.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers events into the chunks of an {@link EventLog}. */
final class EventLogWriter implements AutoCloseable {
    private final ColumnStore columns;
    private final List<Chunk> chunks = new ArrayList<>();
    private int[] events = {};
    private long[] ranges = {};
    private int[] timeChanges = {};
    private long[] times = {};
    private long[] operations = {};
    private int operationWords;
    private int size;
    private int changeCount;
    private boolean hasRanges;
    private long requests;
    private long requestsBeforeChunk;

    EventLogWriter(ColumnStore columns) {
        this.columns = columns;
    }

    /** Its pages have their ids by now. The sizes of batches are such that none spans two chunks. */
    void append(EventBatch batch) {
        events = withRoomFor(size + batch.size, events);
        System.arraycopy(batch.events, 0, events, size, batch.size);
        if (batch.hasRanges || hasRanges) {
            hasRanges = true;
            ranges = withRoomFor(size + batch.size, ranges);
            System.arraycopy(batch.ranges, 0, ranges, size, batch.size);
        }
        appendTimes(batch);
        appendOperations(batch.operations);
        requests += Event.requestsIn(batch.events, batch.size);
        size += batch.size;
        if (size == Chunk.CAPACITY) {
            seal();
        }
    }

    EventLog finish() {
        if (size > 0) {
            seal();
        }
        return new EventLog(List.copyOf(chunks), requests);
    }

    @Override
    public void close() {
        columns.close();
    }

    private void appendTimes(EventBatch batch) {
        timeChanges = withRoomFor(changeCount + batch.changeCount, timeChanges);
        times = withRoomFor(changeCount + batch.changeCount, times);
        int first = changeCount > 0 && times[changeCount - 1] == batch.times[0] ? 1 : 0;
        for (int change = first; change < batch.changeCount; change++) {
            timeChanges[changeCount] = size + batch.timeChanges[change];
            times[changeCount++] = batch.times[change];
        }
    }

    private void appendOperations(List<FileOperation> added) {
        operations = withRoomFor(operationWords + added.size() * FileOperation.WORDS, operations);
        int index = size;
        for (FileOperation operation : added) {
            while (!Event.isFileOperation(events[index])) {
                index++;
            }
            events[index++] = Event.of(Event.FILE_OPERATION, operationWords);
            operation.writeTo(operations, operationWords);
            operationWords += FileOperation.WORDS;
        }
    }

    private void seal() {
        chunks.add(new Chunk(
                requestsBeforeChunk,
                columns.keep(events, size),
                hasRanges ? columns.keep(ranges, size) : null,
                columns.keep(timeChanges, changeCount),
                columns.keep(times, changeCount),
                columns.keep(operations, operationWords)));
        if (hasRanges) {
            Arrays.fill(ranges, Event.WHOLE_PAGE);
        }
        requestsBeforeChunk = requests;
        size = 0;
        changeCount = 0;
        operationWords = 0;
        hasRanges = false;
    }

    private static int[] withRoomFor(int count, int[] values) {
        return count <= values.length ? values : Arrays.copyOf(values, Integer.highestOneBit(2 * count - 1));
    }

    private static long[] withRoomFor(int count, long[] values) {
        return count <= values.length ? values : Arrays.copyOf(values, Integer.highestOneBit(2 * count - 1));
    }
}
