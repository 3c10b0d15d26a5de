package dev.tierlab.engine.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.security.MessageDigest;

/** Feeds a digest all that a replay can see of a trace, in the same bytes on every machine. */
public final class TraceContent {
    private final MessageDigest digest;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    private TraceContent(MessageDigest digest) {
        this.digest = digest;
    }

    public static void feed(PagedTrace trace, MessageDigest digest) {
        TraceContent content = new TraceContent(digest);
        content.put(trace.geometry().pageSize());
        content.put(trace.pages());
        content.put(trace.events());
        content.flush();
    }

    private void put(PageTable pages) {
        put(pages.files().size());
        for (PageTable.TracedFile file : pages.files()) {
            byte[] name = file.name().getBytes(UTF_8);
            put(name.length * 2L + (file.isAddressSpace() ? 1 : 0));
            flush();
            digest.update(name);
        }
        put(pages.count());
        for (int page = 0; page < pages.count(); page++) {
            put(pages.fileOf(page) * 2L + (pages.isAnonymous(page) ? 1 : 0));
            put(pages.numberOf(page));
        }
    }

    private void put(EventLog log) {
        for (long start = 0; start < log.length(); start += Chunk.CAPACITY) {
            Chunk chunk = log.chunkAt(start);
            LongBuffer ranges = chunk.ranges();
            put(chunk.events());
            put(ranges == null ? LongBuffer.allocate(0) : ranges);
            put(chunk.timeChanges());
            put(chunk.times());
            // A trace with none keeps the checksum that saved results know it by.
            if (chunk.operations().limit() > 0) {
                put(chunk.operations());
            }
        }
    }

    private void put(IntBuffer values) {
        put(values.limit());
        for (int i = 0; i < values.limit(); i++) {
            room().putInt(values.get(i));
        }
    }

    private void put(LongBuffer values) {
        put(values.limit());
        for (int i = 0; i < values.limit(); i++) {
            put(values.get(i));
        }
    }

    private void put(long value) {
        room().putLong(value);
    }

    private ByteBuffer room() {
        if (pending.remaining() < Long.BYTES) {
            flush();
        }
        return pending;
    }

    private void flush() {
        digest.update(pending.flip());
        pending.clear();
    }
}
