package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.plugins.formats.block.BlockEvent;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One file, from when it takes an inode's number until it is deleted, and what its events have shown so far. */
final class TracedFile {
    /** A range of the file that an event told of, by the event's index. */
    record Range(int event, long offset, long size) {
        boolean overlaps(long from, long bytes) {
            return from < offset + size && offset < from + bytes;
        }
    }

    final int index;
    final long number;
    final Set<Witness> witnesses = EnumSet.noneOf(Witness.class);

    long device = BlockEvent.NO_DEVICE;

    /** The latest, or empty. */
    String path = "";

    boolean unlinked;
    boolean deleted;

    /** The file is at least this long, by the events that give its size; -1 before any. */
    long size = -1;

    /** The same, by all events. It may be ahead of the size that the kernel gives while a write is under way. */
    long end = -1;

    /** The write that is under way, by any event. */
    @Nullable
    Range writing;

    /** The page whose write has begun and not ended. */
    @Nullable
    Range begun;

    /** The page that last entered the cache. */
    @Nullable
    Range added;

    private final long[] bytesWritten = new long[3];
    private String firstPath = "";

    TracedFile(int index, long number) {
        this.index = index;
        this.number = number;
    }

    void moveTo(String newPath) {
        firstPath = path.isEmpty() ? newPath : firstPath;
        path = newPath;
    }

    String name() {
        return firstPath.isEmpty() ? BlockEvent.name(device) + ":" + number : firstPath;
    }

    void countWrite(Witness witness, long bytes) {
        bytesWritten[witness.ordinal() - Witness.PAGE_WRITE.ordinal()] += bytes;
    }

    /** The kind of event that shows the most of its writes. */
    Witness writer() {
        int best = 0;
        for (int i = 1; i < bytesWritten.length; i++) {
            best = bytesWritten[i] > bytesWritten[best] ? i : best;
        }
        return Witness.ALL[Witness.PAGE_WRITE.ordinal() + best];
    }
}
