package dev.tierlab.plugins.formats.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tierlab.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Reads what a {@link BlockWriter} wrote. No byte of a block is handed out before its checksum has matched. */
final class BlockReader {
    private final CheckedInputStream in;
    private final int version;
    private byte[] block = new byte[0];
    private int position;
    private int limit;
    private long blockNumber;

    BlockReader(InputStream plain) throws IOException {
        in = new CheckedInputStream(plain, new CRC32C());
        if (!readMagic(in)) {
            throw new BadInputException("it does not start as Tierlab's binary format does");
        }
        version = readInt();
        if (version < 1 || version > Layout.VERSION) {
            throw new BadInputException("it has version " + Integer.toUnsignedString(version)
                    + " of the binary format, which this Tierlab cannot read");
        }
    }

    static boolean readMagic(InputStream start) throws IOException {
        return Arrays.equals(start.readNBytes(Layout.magic().length), Layout.magic());
    }

    int version() {
        return version;
    }

    boolean hasRecord() throws IOException {
        return position < limit || readBlock();
    }

    int nextByte() {
        if (position == limit) {
            throw damaged("a record runs past its end");
        }
        return block[position++] & 0xFF;
    }

    long unsigned() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int part = nextByte();
            value |= (long) (part & 0x7F) << shift;
            if (part < 0x80) {
                return value;
            }
        }
        throw damaged("a number is too long");
    }

    long signed() {
        long value = unsigned();
        return (value >>> 1) ^ -(value & 1);
    }

    String text() {
        long length = unsigned();
        if (length < 0 || length > limit - position) {
            throw damaged("a name runs past its end");
        }
        position += (int) length;
        return new String(block, position - (int) length, (int) length, UTF_8);
    }

    BadInputException damaged(String cause) {
        return new BadInputException("block " + blockNumber + " is damaged: " + cause);
    }

    private boolean readBlock() throws IOException {
        blockNumber++;
        position = 0;
        limit = readInt();
        if (limit < 0 || limit > Layout.MAX_BLOCK) {
            throw damaged("its length is out of range");
        }
        if (block.length < limit) {
            block = new byte[2 * limit];
        }
        readFully(block, limit);
        int checksum = (int) in.getChecksum().getValue();
        if (readInt() != checksum) {
            throw damaged("its checksum does not match");
        }
        if (limit == 0 && in.read() >= 0) {
            throw new BadInputException("there is more data after the end of the trace");
        }
        return limit > 0;
    }

    private int readInt() throws IOException {
        byte[] bytes = new byte[Integer.BYTES];
        readFully(bytes, bytes.length);
        return ByteBuffer.wrap(bytes).getInt();
    }

    private void readFully(byte[] target, int length) throws IOException {
        if (in.readNBytes(target, 0, length) < length) {
            throw new BadInputException("the file is cut off");
        }
    }
}
