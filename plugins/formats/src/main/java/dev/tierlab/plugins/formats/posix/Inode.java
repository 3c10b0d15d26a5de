package dev.tierlab.plugins.formats.posix;

import dev.tierlab.api.trace.Operation;

/** A file, whatever it is called now. It lives while it has a name, or while anything holds it open. */
public final class Inode {
    private final Labels labels;
    private final String firstPath;
    private String label = "";
    private int handle = -1;
    private int links;
    private int holders;

    /** Unless it is known, only as far as the requests have reached. */
    private long size;

    private boolean sizeIsKnown;
    private boolean sizeIsUntold;

    Inode(Labels labels, String firstPath) {
        this.labels = labels;
        this.firstPath = firstPath;
    }

    long size() {
        return size;
    }

    /** Whether the trace has any request to it. */
    public boolean isInTrace() {
        return handle >= 0;
    }

    /** The path that it is known by in the trace, before any {@code #2}. */
    public String name() {
        return Labels.nameOf(firstPath);
    }

    /** Most files that a program looks at are never read, so their sizes wait for a first request. */
    public void observeSize(long timeUs, long bytes) {
        sizeIsUntold |= !sizeIsKnown || bytes != size;
        sizeIsKnown = true;
        size = bytes;
        if (isInTrace()) {
            tellSize(timeUs);
        }
    }

    /** Data past the known end has come from someone outside the trace. */
    void observeData(long timeUs, long end) {
        open();
        if (sizeIsKnown && end > size) {
            observeSize(timeUs, end);
        }
    }

    /** The file ends here or before, and so here if requests have reached this far. */
    void observeEnd(long offset) {
        if (!sizeIsKnown && offset == size) {
            sizeIsKnown = true;
            sizeIsUntold = true;
        }
    }

    public void create(long timeUs) {
        resize(Operation.CREATE, timeUs, 0);
    }

    public void truncate(long timeUs, long length) {
        resize(Operation.TRUNCATE, timeUs, length);
    }

    /** As {@code fallocate} does, which never makes a file shorter. */
    public void extend(long timeUs, long length) {
        if (sizeIsKnown && length > size) {
            truncate(timeUs, length);
        }
        size = Math.max(size, length);
    }

    /** For an operation that does not set the size. */
    public void request(Operation op, long timeUs, long offset, long bytes) {
        tellSize(timeUs);
        labels.sink().request(op, timeUs, open(), offset, bytes);
    }

    void transfer(Operation op, long timeUs, long offset, long bytes) {
        request(op, timeUs, offset, bytes);
        if (!sizeIsKnown || op.basic(bytes) == Operation.WRITE) {
            size = Math.max(size, offset + bytes);
        }
    }

    /** A descriptor or a mapping refers to it. */
    public void hold() {
        holders++;
    }

    public void release(long timeUs) {
        holders--;
        deleteIfUnreachable(timeUs);
    }

    void link() {
        links++;
    }

    void unlink(long timeUs) {
        links--;
        deleteIfUnreachable(timeUs);
    }

    private void deleteIfUnreachable(long timeUs) {
        if (links == 0 && holders == 0) {
            labels.sink().delete(timeUs, open());
            labels.giveBack(firstPath, label);
            // A log with gaps may use it yet, and then it must not be taken for the next file of that label.
            handle = -1;
            sizeIsKnown = false;
            sizeIsUntold = false;
        }
    }

    private void resize(Operation op, long timeUs, long length) {
        sizeIsUntold &= length > size;
        request(op, timeUs, 0, length);
        size = length;
        sizeIsKnown = true;
    }

    private void tellSize(long timeUs) {
        if (sizeIsUntold) {
            sizeIsUntold = false;
            labels.sink().request(Operation.SIZE, timeUs, open(), 0, size);
        }
    }

    private int open() {
        if (handle < 0) {
            // The trace takes a deleted file's label for that of an empty file.
            sizeIsKnown |= labels.hasUsed(firstPath);
            label = labels.take(firstPath);
            handle = labels.sink().file(label);
        }
        return handle;
    }
}
