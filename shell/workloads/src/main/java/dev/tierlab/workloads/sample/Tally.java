package dev.tierlab.workloads.sample;

/** What is counted for all pages, sampled or not. A few hot pages may carry most of any of these. */
public enum Tally {
    READS,
    WRITES,
    DIRECT_READS,
    DIRECT_WRITES,
    /** Accesses to a page whose file was deleted since the page's last one. They miss in any cache. */
    REBIRTHS,
    /** Written pages that a sync hands over. */
    SYNCED,
    /** Written pages that a periodic flush hands over. */
    FLUSHED
}
