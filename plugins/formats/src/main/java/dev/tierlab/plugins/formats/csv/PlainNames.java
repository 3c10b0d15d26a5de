package dev.tierlab.plugins.formats.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tierlab.api.internal.ByteWords;
import dev.tierlab.api.internal.Skimmer;
import dev.tierlab.api.trace.TraceSink;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/** The files' names that a {@link NativeSkimmer} has met, known by their bytes up to a comma. */
final class PlainNames {
    /** Leaves room within a skimmer's reach for the rest of the line. */
    private static final int MOST_WORDS = Skimmer.REACH / Long.BYTES - 16;

    private static final long SPREAD = 0x9E3779B97F4A7C15L;
    private static final int NOT_PLAIN = -1;

    /** What reads the same whatever the usual reader does about quotes, spaces, encodings and formulas. */
    private static final Pattern PLAIN = Pattern.compile("[!-~&&[^\"']]([ -~&&[^\"]]*[!-~&&[^\"]])?");

    private final TraceSink sink;
    private final long[] words = new long[MOST_WORDS];

    /** Each is a name's handle, its hash, and its words with the comma. Half are left empty. */
    private long[][] slots = new long[64][];

    private int count;
    private int found;

    PlainNames(TraceSink sink) {
        this.sink = sink;
    }

    /** The index of the comma after the name, or -1 if the name is not plain. */
    int find(byte[] bytes, int from) {
        long hash = 0;
        for (int length = 0; length < MOST_WORDS; length++) {
            long word = ByteWords.at(bytes, from + length * Long.BYTES);
            long comma = ByteWords.zeros(word ^ (',' * ByteWords.LOW_BITS));
            words[length] = word & (comma ^ (comma - 1));
            hash = (Long.rotateLeft(hash, 29) ^ words[length]) * SPREAD;
            if (comma != 0) {
                int end = from + length * Long.BYTES + (Long.numberOfTrailingZeros(comma) >>> 3);
                long[] entry = slots[slotOf(hash, length + 1)];
                found = (int)
                        (entry != null
                                ? entry[0]
                                : add(hash, length + 1, new String(bytes, from, end - from, ISO_8859_1)));
                return found == NOT_PLAIN ? -1 : end;
            }
        }
        return -1;
    }

    int handleOfFound() {
        return found;
    }

    private int slotOf(long hash, int length) {
        int slot = homeOf(hash);
        while (slots[slot] != null && !matches(slots[slot], length)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean matches(long[] entry, int length) {
        boolean same = entry.length == length + 2;
        for (int i = 0; same && i < length; i++) {
            same = entry[i + 2] == words[i];
        }
        return same;
    }

    private long add(long hash, int length, String name) {
        long[] entry = new long[length + 2];
        entry[0] = PLAIN.matcher(name).matches() ? sink.file(name) : NOT_PLAIN;
        entry[1] = hash;
        System.arraycopy(words, 0, entry, 2, length);
        place(entry);
        if (2 * ++count > slots.length) {
            long[][] old = slots;
            slots = new long[2 * old.length][];
            Arrays.stream(old).filter(Objects::nonNull).forEach(this::place);
        }
        return entry[0];
    }

    private void place(long[] entry) {
        int slot = homeOf(entry[1]);
        while (slots[slot] != null) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
    }

    private int homeOf(long hash) {
        return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    }
}
