package dev.tierlab.plugins.formats.strace;

import dev.tierlab.plugins.formats.posix.Inode;
import org.jspecify.annotations.Nullable;

/**
 * A process's descriptors or mappings, by number. A fork shares the whole trie and a change copies only its path, so
 * neither costs more in a large table. Each leaf holds its file open for as long as any table has it.
 */
final class SharedTable<V> {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    /** Keys are below 2^60. The file is null if the entry keeps none open. */
    record Entry<V>(long key, V value, @Nullable Inode file) {}

    private static final class Node {
        final @Nullable Object[] slots = new Object[WIDTH];
        int owners = 1;
    }

    private @Nullable Node root;
    private int rootShift;

    SharedTable<V> copy() {
        SharedTable<V> copy = new SharedTable<>();
        copy.root = root;
        copy.rootShift = rootShift;
        hold(root);
        return copy;
    }

    @Nullable
    Entry<V> get(long key) {
        Entry<V> entry = floor(key);
        return entry != null && entry.key() == key ? entry : null;
    }

    /** The entry with the greatest key up to this one. */
    @Nullable
    Entry<V> floor(long key) {
        return key < 0 ? null : floor(root, rootShift, Math.min(key, lastKey()));
    }

    void put(Entry<V> entry, long timeUs) {
        while (entry.key() > lastKey()) {
            Node above = new Node();
            above.slots[0] = root;
            root = above;
            rootShift += BITS;
        }
        root = owned(root);
        Node node = root;
        for (int shift = rootShift; shift > 0; shift -= BITS) {
            int slot = (int) (entry.key() >>> shift) & (WIDTH - 1);
            Node child = owned((Node) node.slots[slot]);
            node.slots[slot] = child;
            node = child;
        }
        int slot = (int) entry.key() & (WIDTH - 1);
        hold(entry);
        release(node.slots[slot], timeUs);
        node.slots[slot] = entry;
    }

    /** Both ends are included. */
    void remove(long first, long last, long timeUs) {
        Entry<V> highest = floor(last);
        if (highest != null && highest.key() >= first) {
            root = (Node) remove(root, 0, lastKey(), first, last, timeUs);
        }
    }

    void clear(long timeUs) {
        release(root, timeUs);
        root = null;
    }

    private long lastKey() {
        return (1L << (rootShift + BITS)) - 1;
    }

    @SuppressWarnings("unchecked") // Every leaf was put as an Entry<V>.
    private @Nullable Entry<V> floor(@Nullable Object place, int shift, long key) {
        if (!(place instanceof Node node)) {
            return (Entry<V>) place;
        }
        int own = (int) (key >>> shift) & (WIDTH - 1);
        Entry<V> found = null;
        for (int slot = own; found == null && slot >= 0; slot--) {
            found = floor(node.slots[slot], shift - BITS, slot == own ? key : -1);
        }
        return found;
    }

    /** The place covers the keys from low to high. Returns what is left of it. */
    private static @Nullable Object remove(
            @Nullable Object place, long low, long high, long first, long last, long timeUs) {
        if (place == null || high < first || low > last) {
            return place;
        }
        if (first <= low && high <= last) {
            release(place, timeUs);
            return null;
        }
        Node node = owned((Node) place);
        long span = (high - low) / WIDTH + 1;
        boolean empty = true;
        for (int slot = 0; slot < WIDTH; slot++) {
            long start = low + slot * span;
            node.slots[slot] = remove(node.slots[slot], start, start + span - 1, first, last, timeUs);
            empty &= node.slots[slot] == null;
        }
        return empty ? null : node;
    }

    /** The node itself if no other table has it, or else a copy. */
    private static Node owned(@Nullable Node node) {
        if (node != null && node.owners == 1) {
            return node;
        }
        Node copy = new Node();
        if (node != null) {
            node.owners--;
            for (int slot = 0; slot < WIDTH; slot++) {
                copy.slots[slot] = node.slots[slot];
                hold(copy.slots[slot]);
            }
        }
        return copy;
    }

    private static void hold(@Nullable Object place) {
        if (place instanceof Node node) {
            node.owners++;
        } else if (place instanceof Entry<?> entry && entry.file() != null) {
            entry.file().hold();
        }
    }

    private static void release(@Nullable Object place, long timeUs) {
        if (place instanceof Node node && --node.owners == 0) {
            for (Object slot : node.slots) {
                release(slot, timeUs);
            }
        } else if (place instanceof Entry<?> entry && entry.file() != null) {
            entry.file().release(timeUs);
        }
    }
}
