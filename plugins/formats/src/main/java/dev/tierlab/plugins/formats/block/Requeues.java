package dev.tierlab.plugins.formats.block;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds the issues that the driver handed back. A requeue event says so. Android's atrace records none, but there a
 * request that is issued several times completes only once.
 */
final class Requeues {
    /** An issue that is not followed by another event for this long has had its completion lost. */
    private static final long PATIENCE_US = 1_000_000;

    private static final int MOST_IN_FLIGHT = 1 << 16;
    private static final int MOST_ALIKE = 1 << 8;

    private record Request(long device, long offset, long size, boolean write) {}

    /** The indexes of a request's issues. */
    private static final class Issues {
        final Deque<Integer> inFlight = new ArrayDeque<>(1);

        /** Taken for repeats, unless a completion of their own follows. */
        final Deque<Integer> doubtful = new ArrayDeque<>(1);

        long lastUs;
    }

    private final BitSet repeats = new BitSet();
    private final Map<Request, Issues> requests = new LinkedHashMap<>();

    private Requeues() {}

    /** The indexes of the events of the action {@code issue} that are no requests of their own. */
    static BitSet among(Iterable<BlockEvent> events, Action issue) {
        Requeues requeues = new Requeues();
        int index = 0;
        for (BlockEvent event : events) {
            Request request =
                    new Request(event.device(), event.offset(), event.size(), event.hasData() && event.has(Rwbs.WRITE));
            if (event.action() == issue) {
                requeues.issue(request, index, event.time());
            } else if (issue.needs(event.action())) {
                requeues.end(request, event.action());
            }
            index++;
        }
        return requeues.repeats;
    }

    private void issue(Request request, int index, long timeUs) {
        Issues issues = requests.computeIfAbsent(request, key -> new Issues());
        if (timeUs - issues.lastUs > PATIENCE_US || issues.inFlight.size() == MOST_ALIKE) {
            issues.inFlight.clear();
        }
        issues.inFlight.add(index);
        issues.lastUs = timeUs;
        if (requests.size() > MOST_IN_FLIGHT) {
            requests.remove(requests.keySet().iterator().next());
        }
    }

    private void end(Request request, Action action) {
        Issues issues = requests.get(request);
        if (issues == null) {
            return;
        }
        if (issues.inFlight.isEmpty()) {
            repeats.set(issues.doubtful.removeFirst(), action == Action.REQUEUE);
        } else if (action == Action.REQUEUE) {
            repeats.set(issues.inFlight.removeLast());
        } else {
            issues.inFlight.removeFirst();
            issues.inFlight.forEach(repeats::set);
            issues.doubtful.addAll(issues.inFlight);
            issues.inFlight.clear();
            while (issues.doubtful.size() > MOST_ALIKE) {
                issues.doubtful.removeFirst();
            }
        }
        if (issues.inFlight.isEmpty() && issues.doubtful.isEmpty()) {
            requests.remove(request);
        }
    }
}
