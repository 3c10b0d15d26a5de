package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.plugins.formats.block.Action;
import dev.tierlab.plugins.formats.block.BlockEvent;
import dev.tierlab.plugins.formats.block.Rwbs;
import java.util.Map;

/** Parses {@code device rwbs [bytes] [(command)] sector + sectors ...}, as the kernel's events/block.h prints it. */
final class BlockEvents {
    static final Map<String, Action> ACTIONS = Map.of(
            "block_bio_queue", Action.QUEUE,
            "block_rq_insert", Action.INSERT,
            "block_rq_issue", Action.ISSUE,
            "block_rq_complete", Action.COMPLETE,
            "block_rq_requeue", Action.REQUEUE,
            "block_bio_remap", Action.REMAP,
            "block_split", Action.SPLIT);

    private BlockEvents() {}

    static BlockEvent parse(Action action, EventLine event) {
        long device = event.deviceIn(event.wordAt(event.bodyAt()));
        int sectorAt = event.wordAfter(event.bodyAt());
        int rwbs = Rwbs.of(event.wordAt(sectorAt));
        String sign = action == Action.SPLIT ? "/" : "+";
        int signAt = event.wordAfter(sectorAt);
        while (signAt < event.line().length() && !event.line().startsWith(sign, signAt)) {
            sectorAt = signAt;
            signAt = event.wordAfter(signAt);
        }
        int countAt = event.wordAfter(signAt);
        int restAt = event.wordAfter(countAt);
        // A line that ends at its count may have lost digits.
        if (rwbs == Rwbs.NOT_LETTERS || restAt == event.line().length()) {
            throw event.bad("is not 'device rwbs ... sector " + sign + " sectors ...'");
        }
        long bytes = bytesAt(event, countAt);
        if (action == Action.SPLIT) {
            return new BlockEvent(action, event.timeUs(), rwbs, device, bytes, 0);
        }
        boolean ranged = bytes > 0 && Rwbs.movesData(rwbs);
        long offset = ranged ? bytesAt(event, sectorAt) : 0;
        if (action == Action.REMAP) {
            int sourceAt = event.wordAfter(restAt);
            long source = event.deviceIn(event.wordAt(sourceAt));
            long from = ranged ? bytesAt(event, event.wordAfter(sourceAt)) : 0;
            return new BlockEvent(action, event.timeUs(), rwbs, device, offset, ranged ? bytes : 0, source, from);
        }
        return new BlockEvent(action, event.timeUs(), rwbs, device, offset, ranged ? bytes : 0);
    }

    private static long bytesAt(EventLine event, int at) {
        return BlockEvent.bytesOf(event.wholeAt(at, 10, "sector"));
    }
}
