package dev.tierlab.api.collect;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Distinct pages ordered by a {@code long} key, least first. Of pages with equal keys, the one that was put longest ago
 * comes first. A change takes logarithmic time.
 */
public final class PageHeap {
    /** Children of a node. Four keys share a cache line, and the heap is half as deep as a binary one. */
    private static final int ARITY = 4;

    /** A page's slot plus one, so that 0 means absent. */
    private final int[] slots;

    private int[] pages = new int[16];
    private long[] keys = new long[16];
    private long[] stamps = new long[16];
    private long puts;
    private int size;

    /** An empty heap for the pages from 0 to {@code pageCount - 1}. */
    public PageHeap(int pageCount) {
        slots = new int[pageCount];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(int page) {
        return slots[page] != 0;
    }

    /** The page with the least key, or {@link PageList#NONE}. */
    public int first() {
        return size == 0 ? PageList.NONE : pages[0];
    }

    public long keyOf(int page) {
        if (!contains(page)) {
            throw new IllegalStateException("page " + page + " is not in the heap");
        }
        return keys[slots[page] - 1];
    }

    /** Adds the page, or changes its key. */
    public void put(int page, long key) {
        if (contains(page)) {
            settle(slots[page] - 1, page, key, puts++);
            return;
        }
        if (size == pages.length) {
            pages = Arrays.copyOf(pages, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
            stamps = Arrays.copyOf(stamps, 2 * size);
        }
        settle(size++, page, key, puts++);
    }

    /** Takes the page out, and tells whether it was in. */
    public boolean remove(int page) {
        if (!contains(page)) {
            return false;
        }
        int slot = slots[page] - 1;
        slots[page] = 0;
        if (slot < --size) {
            settle(slot, pages[size], keys[size], stamps[size]);
        }
        return true;
    }

    public int removeFirst() {
        if (size == 0) {
            throw new IllegalStateException("the heap is empty");
        }
        int page = pages[0];
        remove(page);
        return page;
    }

    /**
     * The pages in the order in which they would leave. It sorts and allocates, so it is for rare work such as ageing.
     */
    public int[] toArray() {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(slot -> keys[slot]).thenComparingLong(slot -> stamps[slot]))
                .mapToInt(slot -> pages[slot])
                .toArray();
    }

    @Override
    public String toString() {
        return Arrays.stream(toArray())
                .mapToObj(page -> page + "=" + keyOf(page))
                .toList()
                .toString();
    }

    private void settle(int vacant, int page, long key, long stamp) {
        int risen = rise(vacant, key, stamp);
        place(risen == vacant ? sink(vacant, key, stamp) : risen, page, key, stamp);
    }

    private int rise(int from, long key, long stamp) {
        int slot = from;
        while (slot > 0 && !precedes((slot - 1) / ARITY, key, stamp)) {
            int parent = (slot - 1) / ARITY;
            place(slot, pages[parent], keys[parent], stamps[parent]);
            slot = parent;
        }
        return slot;
    }

    private int sink(int from, long key, long stamp) {
        int slot = from;
        while (ARITY * slot + 1 < size) {
            int least = ARITY * slot + 1;
            int end = Math.min(least + ARITY, size);
            for (int child = least + 1; child < end; child++) {
                least = precedes(child, keys[least], stamps[least]) ? child : least;
            }
            if (!precedes(least, key, stamp)) {
                break;
            }
            place(slot, pages[least], keys[least], stamps[least]);
            slot = least;
        }
        return slot;
    }

    private boolean precedes(int slot, long key, long stamp) {
        return keys[slot] < key || (keys[slot] == key && stamps[slot] < stamp);
    }

    private void place(int slot, int page, long key, long stamp) {
        pages[slot] = page;
        keys[slot] = key;
        stamps[slot] = stamp;
        slots[page] = slot + 1;
    }
}
