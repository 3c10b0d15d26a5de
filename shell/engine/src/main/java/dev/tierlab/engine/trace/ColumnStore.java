package dev.tierlab.engine.trace;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a trace's columns: on the heap at first, then in a memory-mapped file, so that the heap does not grow with the
 * trace's length. The file is unlinked as soon as it is opened, so not even a kill leaves it behind. What was kept
 * stays readable after {@link #close}.
 */
final class ColumnStore implements AutoCloseable {
    /** A process may have only so many mappings, and a column this short is not worth one. */
    private static final int SMALL_BYTES = 1024;

    private long heapBytesLeft;
    private @Nullable FileChannel file;
    private ByteBuffer staging = ByteBuffer.allocate(0);

    ColumnStore(long heapBytes) {
        heapBytesLeft = heapBytes;
    }

    static long defaultHeapBytes() {
        return Math.min(Runtime.getRuntime().maxMemory() / 16, 256L << 20);
    }

    IntBuffer keep(int[] values, int count) {
        if (staysOnHeap(count * Integer.BYTES)) {
            return IntBuffer.wrap(Arrays.copyOf(values, count));
        }
        stage(count * Integer.BYTES).asIntBuffer().put(values, 0, count);
        return spill().asIntBuffer();
    }

    LongBuffer keep(long[] values, int count) {
        if (staysOnHeap(count * Long.BYTES)) {
            return LongBuffer.wrap(Arrays.copyOf(values, count));
        }
        stage(count * Long.BYTES).asLongBuffer().put(values, 0, count);
        return spill().asLongBuffer();
    }

    ByteBuffer keep(byte[] values) {
        if (staysOnHeap(values.length)) {
            return ByteBuffer.wrap(values);
        }
        stage(values.length).put(0, values);
        return spill();
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private boolean staysOnHeap(int bytes) {
        heapBytesLeft -= bytes;
        return heapBytesLeft >= 0 || bytes <= SMALL_BYTES;
    }

    private ByteBuffer stage(int bytes) {
        if (staging.capacity() < bytes) {
            staging = ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
        }
        return staging.clear().limit(bytes);
    }

    private ByteBuffer spill() {
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("tierlab", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
            }
            // Written, not mapped for writing: a full disk must be an exception and not a bus error.
            long start = file.position();
            while (staging.hasRemaining()) {
                file.write(staging);
            }
            return file.map(FileChannel.MapMode.READ_ONLY, start, staging.limit())
                    .order(ByteOrder.nativeOrder());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static UncheckedIOException failure(IOException e) {
        return new UncheckedIOException(
                "cannot keep a long trace in " + System.getProperty("java.io.tmpdir") + " (" + e.getMessage()
                        + "); free some space, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                e);
    }
}
