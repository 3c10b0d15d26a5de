package dev.tierlab.plugins.formats.binary;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceSink;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Writes each request as its difference from the one before. */
final class Encoder implements TraceSink {
    private record Name(int kind, String text) {}

    private final BlockWriter out;
    private final Map<Name, Integer> numbers = new HashMap<>();
    private long[] ends = new long[16];
    private long lastTimeUs = NO_TIME;
    private int lastFile;
    private long lastSize;

    Encoder(BlockWriter out) {
        this.out = out;
    }

    @Override
    public int file(String name) {
        return numbers.computeIfAbsent(new Name(Layout.FILE_NAME, name), this::declare);
    }

    @Override
    public int addressSpace(String name) {
        return numbers.computeIfAbsent(new Name(Layout.ADDRESS_SPACE_NAME, name), this::declare);
    }

    @Override
    public void read(long timeUs, int file, long offset, long size) {
        ranged(Operation.READ, timeUs, file, offset, size);
    }

    @Override
    public void write(long timeUs, int file, long offset, long size) {
        ranged(Operation.WRITE, timeUs, file, offset, size);
    }

    @Override
    public void sync(long timeUs, int file) {
        start(file == ALL_FILES ? Layout.SYNC_ALL : Layout.SYNC, timeUs, file == ALL_FILES ? lastFile : file);
    }

    @Override
    public void delete(long timeUs, int file) {
        start(Layout.DELETE, timeUs, file);
    }

    @Override
    public void request(Operation op, long timeUs, int file, long offset, long size) {
        switch (op) {
            case SYNC -> sync(timeUs, file);
            case DELETE -> delete(timeUs, file);
            default -> ranged(op, timeUs, file, offset, size);
        }
    }

    @Override
    public void unseen(String way, String fileName) {
        out.tag(Layout.OTHER);
        out.unsigned(Layout.UNSEEN);
        out.text(way);
        out.text(fileName);
    }

    private int declare(Name name) {
        out.tag(name.kind());
        out.text(name.text());
        if (numbers.size() == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        return numbers.size();
    }

    private void ranged(Operation op, long timeUs, int file, long offset, long size) {
        int kind = op == Operation.READ ? Layout.READ : op == Operation.WRITE ? Layout.WRITE : Layout.OTHER;
        long seek = offset - ends[file];
        boolean coarse = Long.numberOfTrailingZeros(seek) >= Layout.COARSE_SHIFT;
        int seekFlags = seek == 0 ? 0 : Layout.SEEK | (coarse ? Layout.COARSE : 0);
        start(kind | seekFlags | (size == lastSize ? 0 : Layout.NEW_SIZE), timeUs, file);
        if (kind == Layout.OTHER) {
            out.unsigned(Layout.OTHERS.indexOf(op));
        }
        if (size != lastSize) {
            out.unsigned(size);
        }
        if (seek != 0) {
            out.signed(coarse ? seek >> Layout.COARSE_SHIFT : seek);
        }
        lastSize = size;
        ends[file] = offset + size;
    }

    private void start(int tag, long timeUs, int file) {
        out.tag(tag | (timeUs == lastTimeUs ? 0 : Layout.NEW_TIME) | (file == lastFile ? 0 : Layout.NEW_FILE));
        if (timeUs != lastTimeUs) {
            out.signed(timeUs - lastTimeUs);
        }
        if (file != lastFile) {
            out.unsigned(file);
        }
        lastTimeUs = timeUs;
        lastFile = file;
    }
}
