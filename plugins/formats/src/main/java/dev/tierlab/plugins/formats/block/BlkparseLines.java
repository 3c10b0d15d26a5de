package dev.tierlab.plugins.formats.block;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.text.RowReader;
import dev.tierlab.plugins.formats.text.Units;

/** Parses the events of one output of blkparse. */
final class BlkparseLines implements RowReader {
    private static final int TIME = 3;
    private static final int ACTION = 5;
    private static final int RWBS = 6;
    private static final int SECTOR = 7;
    private static final int SIGN = 8;
    private static final int SECTORS = 9;
    private static final int SOURCE_DEVICE = 11;
    private static final int SOURCE_SECTOR = 12;

    private final TraceInput input;
    private final TraceSink sink;
    private final BlockTrace trace;

    BlkparseLines(TraceInput input, TraceSink sink) {
        this.input = input;
        this.sink = sink;
        this.trace = new BlockTrace(input, sink);
    }

    /** It is {@link BlockEvent#NO_DEVICE} for a line that is no event. */
    static long deviceOf(Fields words) {
        return words.count() > RWBS && words.isDigits(1) && words.isDigits(ACTION - 1) && !words.isDigits(ACTION)
                ? BlockEvent.device(words.text(0))
                : BlockEvent.NO_DEVICE;
    }

    @Override
    public void read(Fields words) {
        long device = deviceOf(words);
        if (device == BlockEvent.NO_DEVICE) {
            throw new BadInputException("expected 'device cpu sequence time pid action rwbs ...'");
        }
        for (Action action : Action.ALL) {
            if (words.is(ACTION, action.letter) && trace.wants(action)) {
                trace.add(event(action, device, words));
                return;
            }
        }
        input.skip(BlockTrace.OTHER_ACTIONS);
    }

    @Override
    public void finish() {
        try (trace) {
            trace.sendTo(sink, input::skip);
            input.units(trace.action() + " events; times in seconds, offsets and sizes in 512-byte sectors");
        }
    }

    private static BlockEvent event(Action action, long device, Fields words) {
        int rwbs = Rwbs.of(words.text(RWBS));
        if (rwbs == Rwbs.NOT_LETTERS) {
            throw words.bad(RWBS, "RWBS field", "is not letters");
        }
        if (words.count() <= SIGN && !words.startsWith(SECTOR, "[")) {
            throw new BadInputException("the line ends before 'sector + sectors'");
        }
        long timeUs = words.scaled(TIME, "time", Units.SECONDS);
        if (action == Action.SPLIT && words.is(SIGN, "/")) {
            return new BlockEvent(action, timeUs, rwbs, device, bytes(words, SECTORS, "sector"), 0);
        }
        // A flush has no range, nor has a command that is passed through to the device.
        boolean ranged = words.is(SIGN, "+") && Rwbs.movesData(rwbs);
        long size = ranged ? bytes(words, SECTORS, "size") : 0;
        long offset = size > 0 ? bytes(words, SECTOR, "sector") : 0;
        if (action == Action.REMAP && words.count() > SOURCE_SECTOR) {
            long source = BlockEvent.device(words.text(SOURCE_DEVICE));
            long from = size > 0 ? bytes(words, SOURCE_SECTOR, "sector") : 0;
            return new BlockEvent(action, timeUs, rwbs, device, offset, size, source, from);
        }
        return new BlockEvent(action, timeUs, rwbs, device, offset, size);
    }

    private static long bytes(Fields words, int field, String what) {
        return words.whole(field, what, Units.SECTOR_BYTES);
    }
}
