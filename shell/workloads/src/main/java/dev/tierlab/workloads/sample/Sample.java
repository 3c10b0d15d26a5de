package dev.tierlab.workloads.sample;

import dev.tierlab.engine.trace.PagedTrace;
import java.util.List;
import java.util.Map;

/**
 * All accesses to a random share of a trace's pages. Every count here but the requests leaves the warm-up out.
 *
 * @param groups the same pages, dealt at random into samples of their own, whose spread tells the error
 * @param tallies of the full trace
 */
public record Sample(Part whole, List<Part> groups, Map<Tally, Long> tallies, long requests, long syncs) {
    public static final int GROUPS = 8;

    /**
     * The accesses to some pages, and every request that is no access.
     *
     * @param rate the chance that a page is among them
     */
    public record Part(PagedTrace trace, double rate, long warmUpRequests, Map<Tally, Long> tallies) {
        public long count(List<Tally> kinds) {
            return sum(tallies, kinds);
        }

        /** An estimate of the full trace's. */
        public double footprint() {
            return trace.pages().count() / rate;
        }
    }

    public long count(List<Tally> kinds) {
        return sum(tallies, kinds);
    }

    /** How many more the full trace has than the part leads one to expect. It is below 0 if there are fewer. */
    public double unseenBy(Part part, List<Tally> kinds) {
        return count(kinds) - part.count(kinds) / part.rate();
    }

    private static long sum(Map<Tally, Long> tallies, List<Tally> kinds) {
        return kinds.stream().mapToLong(kind -> tallies.getOrDefault(kind, 0L)).sum();
    }
}
