package dev.tierlab.workloads.sample;

/** What is counted for all pages, sampled or not. A few hot pages may carry most of any of these. */
public enum Tally {
    READS,
    WRITES,
    DIRECT_READS,
    DIRECT_WRITES,
    /** Accesses to a page that was deleted, cut off or written directly since its last one. They miss in any cache. */
    REBIRTHS,
    /** Those of them that must read what a direct write has left on the drive. */
    REFETCHES,
    /** Written pages that a sync hands over. */
    SYNCED,
    /** Written pages that a periodic flush hands over. */
    FLUSHED
}
