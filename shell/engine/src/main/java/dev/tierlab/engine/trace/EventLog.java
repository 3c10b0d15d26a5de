package dev.tierlab.engine.trace;

import dev.tierlab.api.trace.TraceSink;
import java.nio.LongBuffer;
import java.util.List;

/** All of a trace's {@link Event}s in order. A position counts events from 0. */
public final class EventLog {
    private final List<Chunk> chunks;
    private final long requestCount;
    private final long length;

    EventLog(List<Chunk> chunks, long requestCount) {
        this.chunks = chunks;
        this.requestCount = requestCount;
        this.length = chunks.stream().mapToLong(Chunk::size).sum();
    }

    public long length() {
        return length;
    }

    public long requestCount() {
        return requestCount;
    }

    public boolean hasTimes() {
        return length > 0 && timeAt(0) != TraceSink.NO_TIME;
    }

    public int eventAt(long position) {
        return chunkAt(position).events().get(Chunk.indexOf(position));
    }

    public long rangeAt(long position) {
        LongBuffer ranges = chunkAt(position).ranges();
        return ranges == null ? 0 : ranges.get(Chunk.indexOf(position));
    }

    /** Only where the event {@linkplain Event#isFileOperation is one}. */
    public FileOperation operationAt(long position) {
        return FileOperation.readFrom(chunkAt(position).operations(), Event.page(eventAt(position)));
    }

    public long timeAt(long position) {
        Chunk chunk = chunkAt(position);
        return chunk.times().get(chunk.changeAt(Chunk.indexOf(position)));
    }

    /** Takes the time of each event at which it may have changed. */
    public interface TimeVisitor {
        void visit(long position, long timeUs);
    }

    public void visitTimes(TimeVisitor visitor) {
        long start = 0;
        for (Chunk chunk : chunks) {
            for (int change = 0; change < chunk.times().limit(); change++) {
                visitor.visit(
                        start + chunk.timeChanges().get(change), chunk.times().get(change));
            }
            start += chunk.size();
        }
    }

    /** Microseconds from the event at {@code from} to the last one, or 0 without times. */
    public long durationUs(long from) {
        return hasTimes() ? Math.max(0, timeAt(length - 1) - timeAt(from)) : 0;
    }

    /** The first position from {@code from} on whose time has reached {@code timeUs}, or the length. */
    public long positionAtTime(long timeUs, long from) {
        // A scan and not a search, because times may step back.
        for (long start = from; start < length; start += Chunk.CAPACITY - Chunk.indexOf(start)) {
            Chunk chunk = chunkAt(start);
            int index = Chunk.indexOf(start);
            for (int change = chunk.changeAt(index); change < chunk.times().limit(); change++) {
                if (chunk.times().get(change) >= timeUs) {
                    return start + Math.max(0, chunk.timeChanges().get(change) - index);
                }
            }
        }
        return length;
    }

    /** The position of the first event after {@code requests} whole requests, or the length. */
    public long positionAfter(long requests) {
        if (requests >= requestCount) {
            return length;
        }
        int chunk = chunks.size() - 1;
        while (chunks.get(chunk).requestsBefore() > requests) {
            chunk--;
        }
        long position = (long) chunk << Chunk.SHIFT;
        long seen = chunks.get(chunk).requestsBefore();
        while (!Event.startsRequest(eventAt(position)) || seen++ < requests) {
            position++;
        }
        return position;
    }

    /** The number, from 1, of the request that an event is part of. Takes time linear in a chunk. */
    public long requestAt(long position) {
        Chunk chunk = chunkAt(position);
        long request = chunk.requestsBefore();
        for (int index = Chunk.indexOf(position); index >= 0; index--) {
            request += Event.startsRequest(chunk.events().get(index)) ? 1 : 0;
        }
        return request;
    }

    long heapBytes() {
        return chunks.stream().mapToLong(Chunk::heapBytes).sum();
    }

    Chunk chunkAt(long position) {
        return chunks.get((int) (position >>> Chunk.SHIFT));
    }
}
