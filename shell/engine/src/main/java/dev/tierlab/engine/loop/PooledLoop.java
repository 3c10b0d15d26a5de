package dev.tierlab.engine.loop;

import dev.tierlab.api.policy.Replacement;
import dev.tierlab.engine.memory.ReadShortcuts;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.EventWindow;
import org.jspecify.annotations.Nullable;

/**
 * The loop for a {@link Replacement} that nobody observes: it takes the {@link ReadShortcuts}, and leaves every other
 * event to the usual loop. {@link ClassCopies} copies this class, so it has no lambdas or nested classes.
 */
final class PooledLoop implements InnerLoop.ByEvent {
    private final InnerLoop.ByEvent usual;
    private final ReadShortcuts shortcuts;
    private final CurrentAccess access;
    private final Replacement replacement;

    // A miss that takeReads had to leave half done.
    private int victim;
    private boolean victimIsChosen;

    PooledLoop(InnerLoop.ByEvent usual, ReadShortcuts shortcuts, CurrentAccess access, Replacement replacement) {
        this.usual = usual;
        this.shortcuts = shortcuts;
        this.access = access;
        this.replacement = replacement;
    }

    @Override
    public void run(EventWindow window) {
        int size = window.size();
        for (int i = takeReads(window, 0, size); i < size; i = takeReads(window, i + 1, size)) {
            if (!finishRead()) {
                handleAsUsual(window, i);
            }
        }
        shortcuts.settle();
    }

    /**
     * Returns the index of the first event that it could not finish. It calls nothing that the compiler cannot inline,
     * and so its state stays in registers, which doubles its speed.
     */
    @Override
    public int takeReads(EventWindow window, int from, int limit) {
        int[] events = window.events();
        long[] ranges = window.ranges();
        long start = window.start();
        boolean full = shortcuts.isPoolFull();
        int i = from;
        for (; i < limit && Event.isCachedRead(events[i]); i++) {
            int page = Event.subject(events[i]);
            long range = ranges[i];
            access.moveTo(start + i);
            access.enter(page, false, range);
            int state = shortcuts.stateOf(page);
            if ((state & PageStates.HELD) != 0) {
                shortcuts.hit(state, range);
                replacement.hit(page);
                continue;
            }
            if (state != 0 || !full) {
                break;
            }
            replacement.miss(page);
            victim = replacement.evict();
            if (!shortcuts.replaceIfClean(victim, page, range)) {
                victimIsChosen = true;
                break;
            }
            replacement.insert(page);
        }
        return i;
    }

    @Override
    public int takeHits(EventWindow window, int from, int limit, byte @Nullable [] watched) {
        int[] events = window.events();
        long[] ranges = window.ranges();
        long start = window.start();
        int i = from;
        for (; i < limit && Event.isCachedRead(events[i]); i++) {
            int page = Event.subject(events[i]);
            int state = shortcuts.stateOf(page);
            if ((state & PageStates.HELD) == 0 || (watched != null && watched[page] != 0)) {
                break;
            }
            access.moveTo(start + i);
            access.enter(page, false, ranges[i]);
            shortcuts.hit(state, ranges[i]);
            replacement.hit(page);
        }
        return i;
    }

    @Override
    public void handle(int event, long range) {
        int page = Event.subject(event);
        if (!Event.isCachedRead(event) || shortcuts.stateOf(page) != 0 || !shortcuts.isPoolFull()) {
            usual.handle(event, range);
            return;
        }
        access.enter(page, false, range);
        replacement.miss(page);
        victim = replacement.evict();
        if (shortcuts.replaceIfClean(victim, page, range)) {
            replacement.insert(page);
        } else {
            finishMiss();
        }
    }

    @Override
    public boolean finishRead() {
        boolean halfDone = victimIsChosen;
        if (halfDone) {
            finishMiss();
        }
        return halfDone;
    }

    @Override
    public void settle() {
        shortcuts.settle();
    }

    private void finishMiss() {
        victimIsChosen = false;
        shortcuts.replaceTheLongWay(victim);
        replacement.insert(access.page());
    }

    private void handleAsUsual(EventWindow window, int index) {
        int event = window.events()[index];
        if (!Event.isCachedAccess(event)) {
            // A sync's latency is a difference of sums, whose last digit must not depend on the path taken.
            shortcuts.settle();
        }
        access.moveTo(window.start() + index);
        usual.handle(event, window.ranges()[index]);
    }
}
