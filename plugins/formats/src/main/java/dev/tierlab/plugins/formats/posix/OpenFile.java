package dev.tierlab.plugins.formats.posix;

import dev.tierlab.api.trace.Operation;
import java.util.regex.Pattern;

/** What {@code open} makes, and {@code dup} and {@code fork} share: a file, a position and flags. */
public final class OpenFile {
    /** As an offset: the file's position, which then moves on. */
    public static final long AT_POSITION = -1;

    /** Not {@code O_DIRECTORY}. */
    private static final Pattern DIRECT = Pattern.compile("O_DIRECT\\b");

    private final Inode file;
    private final boolean syncs;
    private final boolean syncsData;
    private final boolean positionIsKnown;
    private boolean appending;
    private boolean direct;
    private long position;

    /** The flags are as strace prints them, such as {@code O_WRONLY|O_APPEND}, or empty if the opening was not seen. */
    public OpenFile(Inode file, String flags) {
        this.file = file;
        syncs = flags.contains("O_SYNC");
        syncsData = flags.contains("O_DSYNC");
        positionIsKnown = !flags.isEmpty();
        setFlags(flags);
    }

    public Inode file() {
        return file;
    }

    /** Those that {@code fcntl} can change. */
    public void setFlags(String flags) {
        appending = flags.contains("O_APPEND");
        direct = flags.contains("O_DIRECT") && DIRECT.matcher(flags).find();
    }

    public void seek(long newPosition) {
        position = newPosition;
    }

    /** Before a read: whatever the file's size was thought to be, it has these bytes. */
    public void observeData(long timeUs, long offset, long bytes) {
        file.observeData(timeUs, start(offset) + bytes);
    }

    /** A read here found nothing. */
    public void observeEnd(long offset) {
        if (offset != AT_POSITION || positionIsKnown) {
            file.observeEnd(start(offset));
        }
    }

    public void read(long timeUs, long offset, long bytes) {
        transfer(direct ? Operation.DIRECT_READ : Operation.READ, timeUs, start(offset), bytes, offset == AT_POSITION);
    }

    /** The flags are those of {@code pwritev2}. Linux appends under {@code O_APPEND} even if an offset is given. */
    public void write(long timeUs, long offset, long bytes, String flags) {
        long start = appending || flags.contains("RWF_APPEND") ? file.size() : start(offset);
        transfer(direct ? Operation.DIRECT_WRITE : Operation.WRITE, timeUs, start, bytes, offset == AT_POSITION);
        boolean whole = syncs || flags.contains("RWF_SYNC");
        if (bytes > 0 && (whole || syncsData || flags.contains("RWF_DSYNC"))) {
            file.request(whole ? Operation.SYNC : Operation.DATASYNC, timeUs, 0, 0);
        }
    }

    private long start(long offset) {
        return offset == AT_POSITION ? position : offset;
    }

    private void transfer(Operation op, long timeUs, long start, long bytes, boolean moves) {
        if (bytes > 0) {
            file.transfer(op, timeUs, start, bytes);
            position = moves ? start + bytes : position;
        }
    }
}
