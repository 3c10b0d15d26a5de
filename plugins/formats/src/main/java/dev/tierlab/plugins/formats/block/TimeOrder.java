package dev.tierlab.plugins.formats.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** Sorts any number of events by time, stably: in runs that fit the memory, which are then merged. */
final class TimeOrder implements AutoCloseable {
    private static final int RUN = 1 << 18;

    private record Head(BlockEvent event, int start, Iterator<BlockEvent> rest) implements Comparable<Head> {
        @Override
        public int compareTo(Head other) {
            int order = Long.compare(event.time(), other.event.time());
            return order != 0 ? order : Integer.compare(start, other.start);
        }
    }

    private final List<BlockEvent> run = new ArrayList<>();
    private final Spool<BlockEvent> runs = BlockEvent.spool();

    void add(BlockEvent event) {
        run.add(event);
        if (run.size() == RUN) {
            endRun();
        }
    }

    void forEach(Consumer<BlockEvent> action) {
        endRun();
        PriorityQueue<Head> heads = new PriorityQueue<>();
        for (long start = 0; start < runs.size(); start += RUN) {
            Iterator<BlockEvent> events = runs.range((int) start, (int) Math.min(start + RUN, runs.size()));
            heads.add(new Head(events.next(), (int) start, events));
        }
        while (!heads.isEmpty()) {
            Head first = heads.remove();
            action.accept(first.event);
            if (first.rest.hasNext()) {
                heads.add(new Head(first.rest.next(), first.start, first.rest));
            }
        }
    }

    @Override
    public void close() {
        runs.close();
    }

    private void endRun() {
        run.sort(Comparator.comparingLong(BlockEvent::time));
        run.forEach(runs::add);
        run.clear();
    }
}
