package dev.tierlab.plugins.formats.block;

import dev.tierlab.api.trace.TraceSink;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Turns the events of one action into requests. Each device is a file. */
final class BlockRequests {
    private final TraceSink sink;
    private final Consumer<String> skip;
    private final Map<Long, Integer> files = new HashMap<>();
    private final Resubmissions resubmissions = new Resubmissions();
    private long lastDevice = BlockEvent.NO_DEVICE;
    private int lastFile;

    BlockRequests(TraceSink sink, Consumer<String> skip) {
        this.sink = sink;
        this.skip = skip;
    }

    void send(BlockEvent event, Action counting) {
        if (counting == Action.QUEUE && resubmissions.repeats(event)) {
            skip.accept("repeats of split or remapped requests");
        } else if (event.action() == counting) {
            send(event, fileOf(event.device()));
        } else {
            skip.accept(BlockTrace.OTHER_ACTIONS);
        }
    }

    /** A forced write is one sync, after the data, whether or not it has a flush before. */
    private void send(BlockEvent event, int file) {
        boolean forced = event.hasData() && event.has(Rwbs.WRITE) && event.has(Rwbs.FORCED);
        if (event.has(Rwbs.FLUSH) && !forced) {
            sink.sync(event.time(), file);
        }
        if (event.hasData()) {
            sink.access(event.has(Rwbs.WRITE), event.time(), file, event.offset(), event.size());
        }
        if (forced) {
            sink.sync(event.time(), file);
        }
    }

    private int fileOf(long device) {
        if (device != lastDevice) {
            lastFile = files.computeIfAbsent(device, key -> sink.file(BlockEvent.name(key)));
            lastDevice = device;
        }
        return lastFile;
    }
}
