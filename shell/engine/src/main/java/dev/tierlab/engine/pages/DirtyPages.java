package dev.tierlab.engine.pages;

/** How many of a cache's pages are dirty. */
public interface DirtyPages {
    int dirtyCount();

    int dirtyAnonymousCount();

    /** The most pages of files whose newest data was, at one moment, in volatile memory alone. */
    int atRiskPeak();

    /** Starts the peak again from what is at risk now. */
    void resetCounts();
}
