package dev.tierlab.engine.metrics;

/** The moments of a replay at which its counts are read. */
public interface Milestones {
    void syncStarted();

    void syncEnded();

    /** Forgets all that has been counted, at the end of the warm-up. */
    void reset();

    /** Notes what has been counted since the last interval, which ended at {@code start}. */
    void closeInterval(long start);
}
