package dev.tierlab.engine.memory;

/** Takes the accesses that have gone by a shortcut. */
public interface Tally {
    void recordAccesses(boolean write, long hits, long misses);
}
