package dev.tierlab.engine.trace;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/** Gives each distinct (file, page number) the next dense id. This is the only place where a page is ever hashed. */
final class PageIds {
    static final int MAX_PAGES = 1 << 28;

    /** Looking pages up one by one would wait for memory each time; in a run of this many, the waits overlap. */
    private static final int RUN = 128;

    private final int[] homes = new int[RUN];

    /** Pairs of (page number, file and id + 1), so that a look-up touches one cache line. Half are left empty. */
    private long[] slots = new long[128];

    private int[] files = new int[32];
    private long[] numbers = new long[32];
    private final BitSet anonymous = new BitSet();
    private int count;

    @SuppressWarnings("UnusedVariable") // Written only so that the compiler keeps the reads of a prefetch.
    private long sink;

    int idOf(int file, long number) {
        int slot = find(file, number);
        long entry = slots[slot + 1];
        return entry != 0 ? (int) entry - 1 : add(file, number);
    }

    /** Makes each access's page its subject, in place of its file. */
    void identify(EventBatch batch) {
        for (int from = 0; from < batch.size; from += RUN) {
            int to = Math.min(batch.size, from + RUN);
            prefetch(batch.events, batch.numbers, from, to);
            for (int i = identifyAtHome(batch.events, batch.numbers, from, to);
                    i < to;
                    i = identifyAtHome(batch.events, batch.numbers, i + 1, to)) {
                identify(batch.events, batch.numbers[i], i);
            }
        }
    }

    /** Brings the slots of these pages into the processor's cache. */
    private void prefetch(int[] events, long[] someNumbers, int from, int to) {
        long[] table = slots;
        long sum = 0;
        for (int i = from; i < to; i++) {
            int home = home(Event.page(events[i]), someNumbers[i] & ~EventBatch.MAKES_ANONYMOUS, table.length - 2);
            homes[i % RUN] = home;
            sum += table[home];
        }
        sink = sum;
    }

    /** Goes on as long as each page is found at the first look, which is usual, and returns where it stopped. */
    private int identifyAtHome(int[] events, long[] someNumbers, int from, int to) {
        long[] table = slots;
        int i = from;
        for (; i < to && Event.isCachedAccess(events[i]); i++) {
            int home = homes[i % RUN];
            long entry = table[home + 1];
            if (table[home] != someNumbers[i] || entry >>> 32 != Event.subject(events[i]) || entry == 0) {
                break;
            }
            events[i] = Event.of(Event.kind(events[i]), (int) entry - 1);
        }
        return i;
    }

    private void identify(int[] events, long number, int index) {
        int event = events[index];
        if (Event.isAccess(event)) {
            int page = idOf(Event.page(event), number & ~EventBatch.MAKES_ANONYMOUS);
            events[index] = Event.of(event & (Event.DIRECT | 7), page);
            if (number < 0) {
                anonymous.set(page);
            }
        }
    }

    BitSet anonymous() {
        return anonymous;
    }

    int[] files() {
        return Arrays.copyOf(files, count);
    }

    long[] numbers() {
        return Arrays.copyOf(numbers, count);
    }

    private int find(int file, long number) {
        int mask = slots.length - 2;
        int slot = home(file, number, mask);
        while (slots[slot + 1] != 0 && (slots[slot] != number || slots[slot + 1] >>> 32 != file)) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private static int home(int file, long number, int mask) {
        long hash = (number + file * 0xC2B2AE3D27D4EB4FL) * 0x9E3779B97F4A7C15L;
        // One round would leave pages a fixed stride apart in long runs of neighbouring slots.
        hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        return (int) (hash >>> Long.numberOfLeadingZeros(mask)) & mask;
    }

    private int add(int file, long number) {
        if (count == files.length) {
            grow();
        }
        files[count] = file;
        numbers[count] = number;
        place(count);
        return count++;
    }

    private void grow() {
        if (count == MAX_PAGES) {
            throw new BadInputException("the trace has more than " + MAX_PAGES + " distinct pages");
        }
        try {
            files = Arrays.copyOf(files, 2 * count);
            numbers = Arrays.copyOf(numbers, 2 * count);
            slots = new long[2 * slots.length];
        } catch (OutOfMemoryError e) {
            // Only trying tells what fits, as collectors divide the heap in different ways.
            throw new BadInputException(
                    String.format(Locale.ROOT, "the trace has more than %,d distinct pages, %s", count, Heap.limit()),
                    e);
        }
        for (int id = 0; id < count; id++) {
            place(id);
        }
    }

    private void place(int id) {
        int slot = find(files[id], numbers[id]);
        slots[slot] = numbers[id];
        slots[slot + 1] = (long) files[id] << 32 | (id + 1);
    }
}
