package dev.tierlab.api.policy;

import dev.tierlab.api.Blocks;
import dev.tierlab.api.Counter;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.device.Figure;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The hierarchy and the trace of one replay, as a policy sees them. The engine implements this. */
public interface Cache {
    /** How many distinct pages the trace has: the length for an array indexed by page. */
    int pageCount();

    /** How many files it has: the length for an array indexed by {@link #fileOf}. */
    int fileCount();

    /** Bytes in a page. */
    int pageSize();

    /** Frames in all tiers together. */
    int capacity();

    /**
     * The share of the pages and of the frames that this replay has: 1, unless the experiment takes a sample. Multiply
     * any fixed number of pages or of accesses by it.
     */
    default double sampleRate() {
        return 1;
    }

    /** The memory tiers in the order declared. None is empty. */
    List<Tier> tiers();

    /** The first volatile tier, CXL last. Declare {@link PolicyInfo#needs()} to be sure that there is one. */
    Tier dram();

    /** The first persistent tier. Declare {@link PolicyInfo#needs()} to be sure that there is one. */
    Tier nvm();

    /** The first CXL tier. Declare {@link PolicyInfo#needs()} to be sure that there is one. */
    default Tier cxl() {
        throw new UnsupportedOperationException();
    }

    /** All tiers as one pool of frames. */
    Pool pool();

    /** The device behind the pages of files. */
    Device storage();

    /** The device behind anonymous pages. */
    Device swap();

    /**
     * What a replay charges for reading or writing one page of a drive, apart from its controller's work, or NaN if
     * that is unknown. A drive that prices only its commands takes one, at a random place, for each page.
     */
    default double pageUs(Device drive, boolean write) {
        return drive.get(write ? Figure.WRITE_US : Figure.READ_US);
    }

    /** The access being handled. It is always the same object, so it may be kept. */
    Access access();

    /** Whether any tier holds the page. */
    boolean isCached(int page);

    /** Whether the page's newest data is missing from its backing device. */
    boolean isDirty(int page);

    /** Whether the page lives on the swap device. */
    boolean isAnonymous(int page);

    /** The number of the page's file. Files are numbered by first appearance. */
    int fileOf(int page);

    /** The page's place in its file: its offset divided by the page size. */
    long numberOf(int page);

    Blocks blocks();

    /**
     * Writes a whole block to its backing device, in order. Cached pages are stored, clean or dirty, and stay cached.
     * The others are fetched first unless they are blank, and take no frame.
     */
    void storeBlock(int block);

    /** A view of the future, for a policy that is declared {@link PolicyInfo#offline()}. Call it in the constructor. */
    Lookahead lookahead();

    /**
     * A counter of the policy's own. The name, in lower case with underscores, becomes a column of the results, with
     * {@code _count} added if there is one of that name already.
     */
    Counter counter(String name);

    /**
     * Serves the access being handled straight from or to the drive, in place of a tier. The page must not be cached. A
     * page that is only being read ahead is left where it is.
     */
    default void bypass(int page) {
        throw new UnsupportedOperationException();
    }

    /**
     * Appends some bytes of a dirty page's newest copy to a write-ahead log in {@link #nvm()}. They must cover all that
     * has been written since the page was last logged or stored. That makes the page durable, though it stays dirty: a
     * log is only read after a crash. Entries are packed into frames of the tier, and give their room back when their
     * page is stored, deleted or logged whole.
     *
     * @param overhead the bytes that the entry takes besides, as for a header; at most a page
     */
    default void log(int page, int offset, int length, int overhead) {
        throw new UnsupportedOperationException();
    }

    /**
     * Does this work now, with nobody waiting for it. What it stores is counted as background. In a sync or a write-out
     * it is simply a part of that.
     */
    default void inBackground(Runnable work) {
        throw new UnsupportedOperationException();
    }

    /**
     * Has this work done in the background once in every period of the trace's time, between requests. Call it in the
     * constructor of a policy that is declared {@link PolicyInfo#timed()}.
     */
    default void every(long periodUs, Runnable work) {
        throw new UnsupportedOperationException();
    }

    /**
     * Has a step of background work done once the application has paused so long, and the drives have nothing to do. If
     * it returns true it is called again when they are next idle, until a request comes. Call it once, as
     * {@link #every}.
     */
    default void whenIdle(long pauseUs, BooleanSupplier step) {
        throw new UnsupportedOperationException();
    }
}
