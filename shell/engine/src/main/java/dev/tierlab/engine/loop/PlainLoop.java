package dev.tierlab.engine.loop;

import static dev.tierlab.engine.memory.PlainCache.CACHED;
import static dev.tierlab.engine.pages.PageStates.DIRTY;
import static dev.tierlab.engine.pages.PageStates.UNSYNCED;

import dev.tierlab.api.policy.Replacement;
import dev.tierlab.engine.memory.PlainCache;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.EventWindow;

/**
 * The loop for a {@link Replacement} in a {@link PlainCache}. It takes hits, and misses that evict a clean page, and
 * leaves every other event to the usual loop. {@link ClassCopies} copies this class, so it has no lambdas or nested
 * classes.
 */
final class PlainLoop implements InnerLoop {
    private final EventHandler usual;
    private final PlainCache cache;
    private final CurrentAccess access;
    private final Replacement replacement;

    private final int[] written = new int[EventWindow.CAPACITY];

    // A miss that takeRun had to leave half done.
    private int victim;
    private boolean victimIsChosen;

    PlainLoop(EventHandler usual, PlainCache cache, CurrentAccess access, Replacement replacement) {
        this.usual = usual;
        this.cache = cache;
        this.access = access;
        this.replacement = replacement;
    }

    @Override
    public void run(EventWindow window) {
        for (int from = 0; from < window.size(); ) {
            access.startPassing();
            int to = takeRun(window, from);
            access.stopPassing();

            if (to < window.size()) {
                handleAsUsual(window, to);
            }
            from = to + 1;
        }
    }

    /**
     * Returns the index of the first event that it could not finish. It calls nothing that the compiler cannot inline,
     * and counts in local variables, so that its state stays in registers.
     */
    private int takeRun(EventWindow window, int from) {
        int[] events = window.events();
        long[] ranges = window.ranges();
        long start = window.start();
        int size = window.size();
        byte[] states = cache.states();
        boolean full = cache.isFull();
        int writes = 0;
        int misses = 0;
        int i = from;
        for (; i < size && Event.isCachedAccess(events[i]); i++) {
            int page = Event.subject(events[i]);
            int state = states[page];
            access.passBy(start + i, events[i], ranges[i]);
            if ((state & CACHED) != 0) {
                if (Event.isWrite(events[i])) {
                    written[writes++] = PlainCache.write(i, state);
                    states[page] = (byte) (state | DIRTY);
                }
                replacement.hit(page);
                continue;
            }
            if ((state & ~UNSYNCED) != 0 || !full) {
                break;
            }
            replacement.miss(page);
            int chosen = replacement.evict();
            if (chosen < 0 || chosen >= states.length || (states[chosen] & (CACHED | DIRTY)) != CACHED) {
                victim = chosen;
                victimIsChosen = true;
                break;
            }
            states[chosen] = (byte) (states[chosen] & ~CACHED);
            states[page] = (byte) (state | CACHED);
            misses++;
            if (Event.isWrite(events[i])) {
                written[writes++] = PlainCache.write(i, state);
                states[page] = (byte) (state | CACHED | DIRTY);
            }
            replacement.insert(page);
        }
        cache.count(window, from, i, misses, written, writes);
        return i;
    }

    private void handleAsUsual(EventWindow window, int index) {
        int event = window.events()[index];
        access.moveTo(window.start() + index);
        if (victimIsChosen) {
            victimIsChosen = false;
            access.enter(Event.subject(event), Event.isWrite(event), window.ranges()[index]);
            cache.replaceTheLongWay(victim);
            replacement.insert(Event.subject(event));
        } else {
            usual.handle(event, window.ranges()[index]);
        }
    }
}
