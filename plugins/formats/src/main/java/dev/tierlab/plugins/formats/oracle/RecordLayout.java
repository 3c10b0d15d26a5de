package dev.tierlab.plugins.formats.oracle;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.ByteWords;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import java.io.IOException;

/** Where the fields are in a little-endian record of libCacheSim's. Each record is a request for one page. */
record RecordLayout(int bytes, Field seconds, Field id, Field size, Field op) {
    static final RecordLayout ORACLE_GENERAL =
            new RecordLayout(24, new Field(0, 4), new Field(4, 8), new Field(12, 4), Field.ABSENT);

    private static final String EMPTY = "records of size 0";
    private static final int BUFFER_BYTES = 1 << 17;
    private static final long MICROSECONDS = 1_000_000;

    /** An unsigned number. */
    record Field(int at, int bytes) {
        static final Field ABSENT = new Field(0, 0);

        boolean isPresent() {
            return bytes > 0;
        }

        /** The buffer must have 8 bytes to spare at its end. */
        private long in(byte[] records, int record) {
            return ByteWords.at(records, record + at) & (-1L >>> (Long.SIZE - Byte.SIZE * bytes));
        }
    }

    /** Reads to the end of the file, and returns how many records there were. */
    long read(TraceInput input, TraceSink sink) throws IOException {
        ObjectPages pages = new ObjectPages(sink, input.pageSize());
        int capacity = BUFFER_BYTES / bytes * bytes;
        byte[] records = new byte[capacity + Long.BYTES];
        long[] ids = new long[capacity / bytes];
        long count = 0;
        int length;
        do {
            length = input.bytes().readNBytes(records, 0, capacity);
            if (equals(ORACLE_GENERAL)) {
                sendPlain(records, length, ids, pages, input);
            } else {
                send(records, length, count, pages, input);
            }
            count += length / bytes;
        } while (length == capacity);
        if (length % bytes != 0) {
            throw new BadInputException("the file is cut off inside record " + (count + 1));
        }
        return count;
    }

    /** The commonest layout has a loop of its own, in which its fields are constants and records go in runs. */
    private static void sendPlain(byte[] records, int length, long[] ids, ObjectPages pages, TraceInput input) {
        RecordLayout plain = ORACLE_GENERAL;
        for (int at = 0; at + plain.bytes <= length; ) {
            int count = takeRun(records, at, length, ids, pages);
            if (count == 0) {
                input.skip(EMPTY);
            } else {
                pages.readAll(plain.seconds.in(records, at) * MICROSECONDS, ids, count);
            }
            at += Math.max(1, count) * plain.bytes;
        }
    }

    /** Takes the ids of the records that have a size, and the time and the file of the first. Returns how many. */
    private static int takeRun(byte[] records, int from, int length, long[] ids, ObjectPages pages) {
        RecordLayout plain = ORACLE_GENERAL;
        long seconds = plain.seconds.in(records, from);
        long first = plain.id.in(records, from);
        int count = 0;
        for (int at = from; at + plain.bytes <= length; at += plain.bytes) {
            long id = plain.id.in(records, at);
            if (plain.size.in(records, at) == 0
                    || plain.seconds.in(records, at) != seconds
                    || !pages.inOneFile(id, first)) {
                break;
            }
            ids[count++] = id;
        }
        return count;
    }

    private void send(byte[] records, int length, long before, ObjectPages pages, TraceInput input) {
        long number = before;
        for (int at = 0; at + bytes <= length; at += bytes) {
            number++;
            if (size.isPresent() && size.in(records, at) == 0) {
                input.skip(EMPTY);
            } else {
                pages.request(
                        op.isPresent() ? operation(op.in(records, at), number) : Operation.READ,
                        seconds.isPresent() ? microseconds(seconds.in(records, at), number) : TraceSink.NO_TIME,
                        id.in(records, at));
            }
        }
    }

    private static long microseconds(long seconds, long number) {
        if (seconds < 0 || seconds > Long.MAX_VALUE / MICROSECONDS) {
            throw new BadInputException("the time of record " + number + " is too large");
        }
        return seconds * MICROSECONDS;
    }

    /** By libCacheSim's {@code req_op_e}. A trace that was converted from one with no ops has nop or invalid. */
    private static Operation operation(long code, long number) {
        return switch (code >>> Byte.SIZE == 0 ? (int) code : -1) {
            case 0, 1, 2, 12, 15, 255 -> Operation.READ; // nop, get, gets, read, invalid
            case 3, 4, 5, 6, 7, 8, 10, 11, 13, 14 -> Operation.WRITE; // set to prepend, incr, decr, write, update
            case 9 -> Operation.PUNCH; // delete
            default -> throw new BadInputException("record " + number + " has the unknown op " + code);
        };
    }
}
