package dev.tierlab.engine.replay;

import dev.tierlab.engine.trace.PagedTrace;
import org.jspecify.annotations.Nullable;

/**
 * The state of one replay that all its tiers and devices share.
 *
 * @param unsynced null if nothing is ever synced or flushed
 * @param live null if nothing is ever deleted or cut
 */
record Ledger(
        PagedTrace trace,
        PageStates states,
        Moment moment,
        NamedCounters counters,
        @Nullable UnsyncedPages unsynced,
        @Nullable LivePages live,
        @Nullable Observer observer) {

    static Ledger open(PagedTrace trace, Machine machine, boolean flushes, @Nullable Observer observer) {
        PageStates states = new PageStates(trace.pages(), machine);
        PagedTrace.Totals totals = trace.totals();
        return new Ledger(
                trace,
                states,
                new Moment(trace.events(), trace.geometry().pageSize()),
                new NamedCounters(observer),
                flushes || totals.syncs() > 0 || totals.reachesIntoFiles() ? new UnsyncedPages(trace, states) : null,
                totals.deletes() > 0 || totals.fileOperations() > 0 ? new LivePages(trace) : null,
                observer);
    }
}
