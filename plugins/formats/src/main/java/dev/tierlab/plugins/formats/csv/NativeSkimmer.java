package dev.tierlab.plugins.formats.csv;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tierlab.api.internal.ByteWords;
import dev.tierlab.api.internal.Skimmer;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.text.Units;
import java.util.Arrays;

/** Reads a native line that is a read or a write, with plain numbers and a plain name, eight bytes at a time. */
final class NativeSkimmer implements Skimmer {
    private static final long READ = wordOf("read,");
    private static final long WRITE = wordOf("write,");
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000};
    private static final long MOST_SECONDS = Long.MAX_VALUE / POWERS_OF_TEN[Units.SECONDS] - 1;

    private final TraceSink sink;
    private final PlainNames names;

    /** Where the last number ended. */
    private int at;

    NativeSkimmer(TraceSink sink) {
        this.sink = sink;
        names = new PlainNames(sink);
    }

    @Override
    public int read(byte[] bytes, int from, boolean decimalPoints) {
        at = from;
        long timeUs = bytes[from] == ',' ? TraceSink.NO_TIME : microseconds(bytes, from, decimalPoints);
        if (timeUs == -1 || bytes[at] != ',') {
            return -1;
        }
        // No branch, as reads and writes come in no order that could be predicted. Only a w has its low bit set.
        long op = ByteWords.at(bytes, at + 1);
        int write = (int) op & 1;
        if ((op & ((1L << (Byte.SIZE * ("read,".length() + write))) - 1)) != READ + write * (WRITE - READ)) {
            return -1;
        }
        int name = at + 1 + "read,".length() + write;
        int comma = names.find(bytes, name);
        long offset = comma < 0 ? -1 : number(bytes, comma + 1);
        long size = offset < 0 || bytes[at] != ',' ? -1 : number(bytes, at + 1);
        int end = bytes[at] == '\r' ? at + 1 : at;
        if (size < 0 || bytes[end] != '\n') {
            return -1;
        }
        sink.access(write == 1, timeUs, names.handleOfFound(), offset, size);
        return end + 1;
    }

    private long microseconds(byte[] bytes, int from, boolean decimalPoints) {
        long seconds = number(bytes, from);
        if (seconds < 0 || seconds > MOST_SECONDS) {
            return -1;
        }
        long wholeUs = seconds * POWERS_OF_TEN[Units.SECONDS];
        if (bytes[at] != '.' || !decimalPoints) {
            return wholeUs;
        }
        long word = ByteWords.at(bytes, at + 1);
        int decimals = ByteWords.digitsIn(word);
        at += 1 + decimals;
        return decimals == 0 || decimals > Units.SECONDS
                ? -1
                : wholeUs + ByteWords.valueOf(word, decimals) * POWERS_OF_TEN[Units.SECONDS - decimals];
    }

    /** Of 1 to 15 digits, or else -1. */
    private long number(byte[] bytes, int from) {
        long word = ByteWords.at(bytes, from);
        int digits = ByteWords.digitsIn(word);
        if (digits < Long.BYTES) {
            at = from + digits;
            return digits == 0 ? -1 : ByteWords.valueOf(word, digits);
        }
        long rest = ByteWords.at(bytes, from + Long.BYTES);
        int more = ByteWords.digitsIn(rest);
        at = from + Long.BYTES + more;
        return more == Long.BYTES
                ? -1
                : ByteWords.valueOf(word, digits) * POWERS_OF_TEN[more] + ByteWords.valueOf(rest, more);
    }

    private static long wordOf(String ascii) {
        return ByteWords.at(Arrays.copyOf(ascii.getBytes(US_ASCII), Long.BYTES), 0);
    }
}
