package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.plugins.formats.posix.Inode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The files that a process has mapped, each of which it thereby keeps open. */
final class Mappings {
    private static final int PAGE_SHIFT = 12;

    /** From one address up to, and without, another. */
    private record Mapping(long start, long end, Inode file, long offset, boolean shared) {
        Mapping within(long from, long to) {
            long first = Math.max(start, from);
            return new Mapping(first, Math.min(end, to), file, offset + first - start, shared);
        }
    }

    private final SharedTable<Mapping> byPage;
    private int users = 1;

    Mappings() {
        this(new SharedTable<>());
    }

    private Mappings(SharedTable<Mapping> byPage) {
        this.byPage = byPage;
    }

    Mappings share() {
        users++;
        return this;
    }

    Mappings copy() {
        return new Mappings(byPage.copy());
    }

    void leave(long timeUs) {
        if (--users == 0) {
            byPage.clear(timeUs);
        }
    }

    void map(long address, long length, Inode file, long offset, boolean shared, long timeUs) {
        file.hold();
        unmap(address, length, timeUs);
        put(new Mapping(address, end(address, length), file, offset, shared), timeUs);
        file.release(timeUs);
    }

    void unmap(long address, long length, long timeUs) {
        long end = end(address, length);
        for (Mapping mapping : between(address, end)) {
            // What is left goes in first, so that the file is never without a holder.
            put(mapping.within(end, Long.MAX_VALUE), timeUs);
            if (mapping.start() < address) {
                put(mapping.within(0, address), timeUs);
            } else {
                byPage.remove(mapping.start() >>> PAGE_SHIFT, mapping.start() >>> PAGE_SHIFT, timeUs);
            }
        }
    }

    void remap(long address, long length, long newAddress, long newLength, long timeUs) {
        for (Mapping mapping : between(address, address + 1)) {
            mapping.file().hold();
            unmap(address, length, timeUs);
            map(
                    newAddress,
                    newLength,
                    mapping.file(),
                    mapping.offset() + address - mapping.start(),
                    mapping.shared(),
                    timeUs);
            mapping.file().release(timeUs);
        }
    }

    /** Tells whether any file is mapped there. */
    boolean sync(long address, long length, long timeUs) {
        long end = end(address, length);
        List<Mapping> found = between(address, end);
        for (Mapping mapping : found) {
            Mapping part = mapping.within(address, end);
            if (part.shared()) {
                part.file().request(Operation.MSYNC, timeUs, part.offset(), part.end() - part.start());
            }
        }
        return !found.isEmpty();
    }

    private List<Mapping> between(long from, long to) {
        Deque<Mapping> found = new ArrayDeque<>();
        for (var entry = to > from ? byPage.floor((to - 1) >>> PAGE_SHIFT) : null;
                entry != null && entry.value().end() > from;
                entry = byPage.floor(entry.key() - 1)) {
            found.addFirst(entry.value());
        }
        return List.copyOf(found);
    }

    private void put(Mapping mapping, long timeUs) {
        if (mapping.start() < mapping.end()) {
            byPage.put(new SharedTable.Entry<>(mapping.start() >>> PAGE_SHIFT, mapping, mapping.file()), timeUs);
        }
    }

    private static long end(long address, long length) {
        return (address + length + (1 << PAGE_SHIFT) - 1) >> PAGE_SHIFT << PAGE_SHIFT;
    }
}
