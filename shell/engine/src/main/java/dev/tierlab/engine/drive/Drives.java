package dev.tierlab.engine.drive;

import dev.tierlab.api.Counter;
import dev.tierlab.api.device.Device;
import dev.tierlab.engine.trace.PagedTrace;
import java.util.function.Function;

/** Storage and swap together: sends each page to the drive that it lives on. */
public record Drives(Drive storage, Drive swap) implements BackingStore {
    /** A controller gets its named counters from the function. */
    public static Drives start(Device storage, Device swap, PagedTrace trace, Function<String, Counter> counters) {
        return new Drives(new Drive(storage, trace, counters), new Drive(swap, trace, counters));
    }

    /** Whether they only count their pages, in whatever order those come. */
    public boolean ignoreOrder() {
        return storage.device().controller().isEmpty()
                && swap.device().controller().isEmpty();
    }

    @Override
    public void read(int page, boolean anonymous) {
        (anonymous ? swap : storage).read(page);
    }

    @Override
    public void write(int page, boolean anonymous, WriteCause cause) {
        (anonymous ? swap : storage).write(page, cause);
    }

    @Override
    public void readPadding(int block, int index, boolean anonymous) {
        (anonymous ? swap : storage).read(block, index);
    }

    @Override
    public void writePadding(int block, int index, boolean anonymous) {
        (anonymous ? swap : storage).write(block, index, WriteCause.PADDING);
    }

    @Override
    public void trim(int page, boolean anonymous) {
        (anonymous ? swap : storage).trim(page);
    }

    @Override
    public void flush() {
        storage.flush();
    }
}
