package dev.tierlab.engine.drive;

import dev.tierlab.api.Blocks;
import dev.tierlab.api.Counter;
import dev.tierlab.api.device.CommandFigure;
import dev.tierlab.api.device.Controller;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.device.Figure;
import dev.tierlab.api.device.Media;
import dev.tierlab.engine.trace.FileOrder;
import dev.tierlab.engine.trace.PagedTrace;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts and prices the work of one drive. */
public final class Drive implements Media {
    private final Device device;
    private final Supplier<Blocks> blocks;
    private final Function<String, Counter> counters;
    private final double readUs;
    private final double writeUs;
    private final double eraseUs;
    private final boolean trims;
    private final long[] writesByCause = new long[WriteCause.values().length];
    private final @Nullable FileOrder order;
    private final @Nullable Controller controller;
    private long reads;
    private long writes;
    private long flushes;
    private long trimmed;
    private long copies;
    private long erases;
    private boolean writing;
    private double readDelayUs;
    private double writeDelayUs;

    /** One whose pages are the trace's. */
    Drive(Device device, PagedTrace trace, Function<String, Counter> counters) {
        this(
                device,
                trace.geometry().pageSize(),
                trace::fileOrder,
                device.controller().isPresent() ? trace.fileOrder() : null,
                counters);
    }

    /** One with pages of its own, which go by their places in these blocks. */
    public Drive(Device device, int pageSize, Blocks blocks, Function<String, Counter> counters) {
        this(device, pageSize, () -> blocks, null, counters);
    }

    private Drive(
            Device device,
            int pageSize,
            Supplier<Blocks> blocks,
            @Nullable FileOrder order,
            Function<String, Counter> counters) {
        this.device = device;
        this.blocks = blocks;
        this.counters = counters;
        readUs = pageUs(device, false, pageSize);
        writeUs = pageUs(device, true, pageSize);
        trims = CommandFigure.TRIM_US.isSetIn(device);
        eraseUs = device.get(Figure.ERASE_US);
        this.order = order;
        // Last, as the controller may call back at once.
        controller =
                device.controller().map(factory -> factory.create(device, this)).orElse(null);
    }

    void read(int page) {
        if (order == null) {
            reads++;
        } else {
            read(order.blockOf(page), order.indexInBlock(page));
        }
    }

    void write(int page, WriteCause cause) {
        if (order == null) {
            countWrites(cause, 1);
        } else {
            write(order.blockOf(page), order.indexInBlock(page), cause);
        }
    }

    public void read(int block, int index) {
        reads++;
        if (controller != null) {
            writing = false;
            controller.read(block, index);
        }
    }

    public void write(int block, int index, WriteCause cause) {
        countWrites(cause, 1);
        if (controller != null) {
            writing = true;
            controller.write(block, index);
        }
    }

    void trim(int page) {
        if (order == null) {
            trimmed += trims ? 1 : 0;
        } else {
            trim(order.blockOf(page), order.indexInBlock(page));
        }
    }

    public void trim(int block, int index) {
        trimmed += trims ? 1 : 0;
        if (trims && controller != null) {
            writing = true;
            controller.trim(block, index);
        }
    }

    /** Many reads at once, for a drive with no controller. */
    public void countReads(long count) {
        reads += count;
    }

    /** Likewise. */
    public void countWrites(WriteCause cause, long count) {
        writes += count;
        writesByCause[cause.ordinal()] += count;
    }

    /** The plain price of a page. */
    public double priceUs(boolean write) {
        return write ? writeUs : readUs;
    }

    public void flush() {
        flushes++;
    }

    @Override
    public Blocks blocks() {
        return blocks.get();
    }

    @Override
    public void copyPages(int count) {
        copies += count;
    }

    @Override
    public void eraseBlocks(int count) {
        erases += count;
    }

    @Override
    public void delay(double microseconds) {
        if (writing) {
            writeDelayUs += microseconds;
        } else {
            readDelayUs += microseconds;
        }
    }

    @Override
    public Counter counter(String name) {
        return counters.apply(name);
    }

    public Device device() {
        return device;
    }

    public long copies() {
        return copies;
    }

    public long flushes() {
        return flushes;
    }

    public boolean trims() {
        return trims;
    }

    public long trimmed() {
        return trimmed;
    }

    public long erases() {
        return erases;
    }

    public long reads() {
        return reads;
    }

    public long writes() {
        return writes;
    }

    public long writes(WriteCause cause) {
        return writesByCause[cause.ordinal()];
    }

    public long wear() {
        return device.wears() ? writes + copies : 0;
    }

    public double readTimeUs() {
        return Cost.of(reads, readUs) + readDelayUs;
    }

    public double writeTimeUs() {
        return Cost.of(writes, writeUs) + writeDelayUs;
    }

    public double ftlTimeUs() {
        return Cost.of(copies, readUs + writeUs) + Cost.of(erases, eraseUs);
    }

    /** What the controller has added to the plain prices. */
    public double controllerTimeUs() {
        return controller == null ? 0 : readDelayUs + writeDelayUs + ftlTimeUs();
    }

    public double timeUs() {
        return readTimeUs() + writeTimeUs() + ftlTimeUs();
    }

    public double energyUj() {
        double readingUs = readTimeUs() + Cost.of(copies, readUs);
        double writingUs = writeTimeUs() + Cost.of(copies, writeUs) + Cost.of(erases, eraseUs);
        return (Cost.of(readingUs, device.get(Figure.READ_MW)) + Cost.of(writingUs, device.get(Figure.WRITE_MW)))
                / 1000;
    }

    /** The sum of energy ÷ latency over the cache's reads and writes: for each, the power while busy. */
    public double summedPowerW() {
        return (Cost.of(reads, device.get(Figure.READ_MW)) + Cost.of(writes, device.get(Figure.WRITE_MW))) / 1000;
    }

    public void resetCounts() {
        reads = 0;
        writes = 0;
        flushes = 0;
        trimmed = 0;
        copies = 0;
        erases = 0;
        readDelayUs = 0;
        writeDelayUs = 0;
        Arrays.fill(writesByCause, 0);
    }

    /** A drive that prices only its commands charges each page as a command of its own, at a random place. */
    public static double pageUs(Device device, boolean write, int pageSize) {
        double stated = device.get(write ? Figure.WRITE_US : Figure.READ_US);
        if (!Double.isNaN(stated) || !CommandFigure.anySetIn(device)) {
            return stated;
        }
        ServiceTimes times = new ServiceTimes(device, pageSize);
        return times.transferUs(write, pageSize) + times.commandUs(write, pageSize, ServiceTimes.ELSEWHERE, 0);
    }
}
