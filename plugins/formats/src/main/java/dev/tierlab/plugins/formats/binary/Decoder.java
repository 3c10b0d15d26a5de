package dev.tierlab.plugins.formats.binary;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceSink;
import java.io.IOException;
import java.util.Arrays;

/** Turns what an {@link Encoder} wrote back into requests. */
final class Decoder {
    private final BlockReader in;
    private final TraceSink sink;
    private int[] handles = new int[16];
    private long[] ends = new long[16];
    private int fileCount;
    private long timeUs = TraceSink.NO_TIME;
    private long file;
    private long size;

    Decoder(BlockReader in, TraceSink sink) {
        this.in = in;
        this.sink = sink;
    }

    void run() throws IOException {
        while (in.hasRecord()) {
            decode(in.nextByte());
        }
    }

    private void decode(int tag) {
        if ((tag & Layout.NEW_TIME) != 0) {
            timeUs += in.signed();
        }
        if ((tag & Layout.NEW_FILE) != 0) {
            file = in.unsigned();
        }
        switch (tag & Layout.KIND) {
            case Layout.READ -> ranged(Operation.READ, tag);
            case Layout.WRITE -> ranged(Operation.WRITE, tag);
            case Layout.SYNC -> sink.sync(timeUs, handles[declaredFile()]);
            case Layout.SYNC_ALL -> sink.sync(timeUs, TraceSink.ALL_FILES);
            case Layout.DELETE -> sink.delete(timeUs, handles[declaredFile()]);
            case Layout.FILE_NAME -> declare(sink.file(in.text()));
            case Layout.ADDRESS_SPACE_NAME -> declare(sink.addressSpace(in.text()));
            default -> other(tag);
        }
    }

    private void other(int tag) {
        int code = in.version() == 1 ? -1 : in.nextByte();
        if (code == Layout.UNSEEN) {
            sink.unseen(in.text(), in.text());
        } else if (code >= 0 && code < Layout.OTHERS.size()) {
            ranged(Layout.OTHERS.get(code), tag);
        } else {
            throw in.damaged("a record is of no known kind");
        }
    }

    private void ranged(Operation op, int tag) {
        int number = declaredFile();
        if ((tag & Layout.NEW_SIZE) != 0) {
            size = in.unsigned();
        }
        long offset = ends[number];
        if ((tag & Layout.SEEK) != 0) {
            offset += in.signed() << ((tag & Layout.COARSE) != 0 ? Layout.COARSE_SHIFT : 0);
        }
        ends[number] = offset + size;
        if (op == Operation.READ || op == Operation.WRITE) {
            sink.access(op == Operation.WRITE, timeUs, handles[number], offset, size);
        } else {
            sink.request(op, timeUs, handles[number], offset, size);
        }
    }

    private int declaredFile() {
        if (file < 0 || file >= fileCount) {
            throw in.damaged("a request is to a file that has no name");
        }
        return (int) file;
    }

    private void declare(int handle) {
        if (fileCount == handles.length) {
            handles = Arrays.copyOf(handles, 2 * fileCount);
            ends = Arrays.copyOf(ends, 2 * fileCount);
        }
        handles[fileCount++] = handle;
    }
}
