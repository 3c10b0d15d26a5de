package dev.tierlab.engine.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tierlab.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The frame of a {@link TraceImage}: a header, and then sections. Each is its length, a checksum of the header and of
 * every length and payload so far, and its payload, padded with zeros to a multiple of 8 bytes.
 */
final class ImageSections {
    /** That of the binary format, its version, and padding. */
    private static final byte[] HEADER = "\u0089TLB\r\n\u001a\n\0\0\0\3\0\0\0\0".getBytes(ISO_8859_1);

    private static final int SIGNATURE_BYTES = 12;
    private static final int LONGEST = 1 << 30;

    /** A process may have only so many mappings, and a section this short is not worth one. */
    private static final int SHORTEST_MAPPED = 1 << 16;

    private ImageSections() {}

    static boolean hasSignature(InputStream start) throws IOException {
        return Arrays.equals(start.readNBytes(SIGNATURE_BYTES), Arrays.copyOf(HEADER, SIGNATURE_BYTES));
    }

    static ByteBuffer allocate(long bytes) {
        if (bytes > LONGEST) {
            throw new BadInputException("the names of the trace's files take more than 1 GiB");
        }
        return ByteBuffer.allocate((int) bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int padded(int length) {
        return (length + 7) & ~7;
    }

    static final class Writer {
        private final OutputStream out;
        private final CRC32C checksum = new CRC32C();

        Writer(OutputStream out) throws IOException {
            this.out = out;
            out.write(HEADER);
            checksum.update(HEADER);
        }

        void write(ByteBuffer payload) throws IOException {
            byte[] padding = new byte[padded(payload.capacity()) - payload.capacity()];
            byte[] bytes = new byte[payload.capacity()];
            payload.get(0, bytes);
            byte[] framing = new byte[Long.BYTES];
            ByteBuffer frame =
                    ByteBuffer.wrap(framing).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length);
            checksum.update(framing, 0, Integer.BYTES);
            checksum.update(bytes);
            checksum.update(padding);
            frame.putInt((int) checksum.getValue());
            out.write(framing);
            out.write(bytes);
            out.write(padding);
        }
    }

    /** No byte of a section is handed out before its checksum has matched. */
    static final class Reader implements AutoCloseable {
        private final InputStream in;
        private final @Nullable FileChannel file;
        private final ColumnStore columns = new ColumnStore(ColumnStore.defaultHeapBytes());
        private final CRC32C checksum = new CRC32C();
        private final byte[] piece = new byte[SHORTEST_MAPPED];
        private long position;
        private long sections;

        /** Sections are mapped from the file if there is one, which then has the same bytes as the stream. */
        Reader(InputStream in, @Nullable FileChannel file) throws IOException {
            this.in = in;
            this.file = file;
            checksum.update(read(HEADER.length));
        }

        ByteBuffer next() throws IOException {
            sections++;
            byte[] framing = read(Long.BYTES);
            ByteBuffer frame = ByteBuffer.wrap(framing).order(ByteOrder.LITTLE_ENDIAN);
            int length = frame.getInt();
            if (length < 0 || length > LONGEST) {
                throw damaged("its length is out of range");
            }
            checksum.update(framing, 0, Integer.BYTES);
            ByteBuffer payload =
                    file == null || length < SHORTEST_MAPPED ? copy(padded(length)) : map(file, padded(length));
            if (frame.getInt() != (int) checksum.getValue()) {
                throw damaged("its checksum does not match");
            }
            return payload.limit(length).order(ByteOrder.LITTLE_ENDIAN);
        }

        void expectEnd() throws IOException {
            if (in.read() >= 0) {
                throw new BadInputException("there is more data after the end of the trace");
            }
        }

        BadInputException damaged(String cause) {
            return new BadInputException("block " + sections + " is damaged: " + cause);
        }

        @Override
        public void close() {
            columns.close();
        }

        private ByteBuffer copy(int length) throws IOException {
            byte[] bytes = read(length);
            checksum.update(bytes);
            return columns.keep(bytes);
        }

        /** The checksum is of what the stream gives, since touching a mapping that a file has lost can end the JVM. */
        private ByteBuffer map(FileChannel from, int length) throws IOException {
            long start = position;
            for (int left = length; left > 0; left -= piece.length) {
                int wanted = Math.min(left, piece.length);
                advance(in.readNBytes(piece, 0, wanted), wanted);
                checksum.update(piece, 0, wanted);
            }
            return from.map(FileChannel.MapMode.READ_ONLY, start, length);
        }

        private byte[] read(int length) throws IOException {
            byte[] bytes = in.readNBytes(length);
            advance(bytes.length, length);
            return bytes;
        }

        private void advance(int got, int wanted) {
            if (got < wanted) {
                throw new BadInputException("the file is cut off");
            }
            position += got;
        }
    }
}
