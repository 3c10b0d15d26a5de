package dev.tierlab.api.policy;

import org.pf4j.ExtensionPoint;

/** A policy that places pages itself, with the verbs of {@link Tier} or of {@link Pool}. */
public interface Policy extends ExtensionPoint {
    /** For {@link #syncStarted}: every file. */
    int ALL_FILES = -1;

    /** Brings the page into a tier if need be, and serves the access there, exactly once. */
    void read(int page);

    /** As {@link #read}, for a write. {@link Cache#access()} tells which bytes. */
    void write(int page);

    /**
     * A sync of a file or of {@link #ALL_FILES} starts, even if nothing is dirty.
     *
     * @param periodic whether it is a periodic flush or another write-out, and not a sync of the trace's own
     */
    default void syncStarted(int file, boolean periodic) {}

    /**
     * Makes a page durable: its newest data must be in a persistent tier or on storage when the sync ends. A sync or
     * periodic flush calls this in file order for each dirty page that was written since it was last synced.
     */
    void sync(int page);

    /** A sync or periodic flush has handed over all its pages. */
    default void syncEnded() {}

    /**
     * A cached page was deleted, cut off or overtaken by direct I/O: forget it. The engine drops its copies when this
     * returns.
     */
    void remove(int page);

    /**
     * Whether {@link #remove} can take a page while others of its file stay. It matters only for a policy that groups
     * pages, by {@link Cache#blocks} or {@link Cache#fileOf}: unless it says so, the file's other pages are evicted
     * too.
     */
    default boolean removesSinglePages() {
        return false;
    }

    /** A file was deleted or truncated to 0, and any cached pages of it have been {@linkplain #remove removed}. */
    default void deleted(int file) {}
}
