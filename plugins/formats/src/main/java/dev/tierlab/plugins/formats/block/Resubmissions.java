package dev.tierlab.plugins.formats.block;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the requests that are queued a second time: on the device below the one that took them, after a remap, and on
 * older kernels the second part of a split.
 */
final class Resubmissions {
    /** A request is queued again at once, so only the latest few matter. */
    private static final int REMEMBERED = 64;

    /** A range that has been counted on a device, and may be queued on another or, after a split, on the same. */
    private record Expected(long offset, long size, long countedOn, boolean sameDevice) {}

    private final Deque<BlockEvent> queued = new ArrayDeque<>();
    private final Deque<Expected> expected = new ArrayDeque<>();
    private final Set<Long> queueing = new HashSet<>();

    /** Takes each event in order, and tells whether it queues a request again. */
    boolean repeats(BlockEvent event) {
        switch (event.action()) {
            case QUEUE -> {
                if (queued.isEmpty() || queued.getFirst().device() != event.device()) {
                    queueing.add(event.device());
                }
                remember(queued, event);
                return !expected.isEmpty() && take(range -> isQueuedBy(range, event)) != null;
            }
            case REMAP -> remap(event);
            case SPLIT -> split(event);
            default -> {}
        }
        return false;
    }

    private static boolean isQueuedBy(Expected range, BlockEvent event) {
        return range.offset == event.offset()
                && range.size == event.size()
                && range.sameDevice == (range.countedOn == event.device());
    }

    /** A request may pass through a partition on its way, where it is not queued. */
    private void remap(BlockEvent event) {
        if (queueing.contains(event.sourceDevice())) {
            remember(expected, new Expected(event.offset(), event.size(), event.sourceDevice(), false));
        } else {
            Expected passing = take(
                    range -> !range.sameDevice && range.offset == event.sourceOffset() && range.size == event.size());
            if (passing != null) {
                remember(expected, new Expected(event.offset(), event.size(), passing.countedOn, false));
            }
        }
    }

    private void split(BlockEvent event) {
        for (BlockEvent whole : queued) {
            long rest = whole.offset() + whole.size() - event.offset();
            if (whole.device() == event.device() && whole.offset() < event.offset() && rest > 0) {
                remember(expected, new Expected(event.offset(), rest, event.device(), true));
                return;
            }
        }
    }

    private @Nullable Expected take(Predicate<Expected> test) {
        for (Iterator<Expected> ranges = expected.iterator(); ranges.hasNext(); ) {
            Expected range = ranges.next();
            if (test.test(range)) {
                ranges.remove();
                return range;
            }
        }
        return null;
    }

    private static <T> void remember(Deque<T> latestFirst, T item) {
        latestFirst.addFirst(item);
        if (latestFirst.size() > REMEMBERED) {
            latestFirst.removeLast();
        }
    }
}
