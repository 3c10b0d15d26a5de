package dev.tierlab.engine.memory;

import dev.tierlab.api.device.Device;
import dev.tierlab.api.device.Figure;
import dev.tierlab.api.device.MemoryFigure;
import dev.tierlab.engine.drive.Cost;
import dev.tierlab.engine.trace.Event;

/**
 * Counts and prices the reads, or the writes, of one memory tier. An operation costs the time of a line for each line
 * that it touches; or, if the device has a bandwidth, that time once and then its bytes.
 */
public final class MemoryMeter {
    private static final int LINE_SHIFT = 6;

    private final double nsPerLine;
    private final double njPerBit;
    private final int pageSize;
    private final boolean hasBandwidth;
    private final double usPerLine;
    private final double usPerByte;
    private long operations;

    // Most operations are on whole pages, so it is cheaper to count what the others leave out.
    private long bytesLeftOut;
    private long linesLeftOut;

    private MemoryMeter(Device device, String time, String energy, MemoryFigure bandwidth, int pageSize) {
        this.pageSize = pageSize;
        nsPerLine = device.get(time);
        njPerBit = device.get(energy);
        hasBandwidth = bandwidth.isSetIn(device);
        usPerLine = nsPerLine / 1000;
        usPerByte = 1 / (1000 * bandwidth.of(device, Double.NaN));
    }

    static MemoryMeter ofReads(Device device, int pageSize) {
        return new MemoryMeter(device, Figure.READ_NS, Figure.READ_NJ_PER_BIT, MemoryFigure.READ_GB_PER_S, pageSize);
    }

    static MemoryMeter ofWrites(Device device, int pageSize) {
        return new MemoryMeter(device, Figure.WRITE_NS, Figure.WRITE_NJ_PER_BIT, MemoryFigure.WRITE_GB_PER_S, pageSize);
    }

    /** The time of one operation on an {@link Event#range}, which is not counted; NaN if it is unknown. */
    public double costUs(long range) {
        int before = Event.bytesBefore(range);
        int after = Event.bytesAfter(range);
        return hasBandwidth
                ? usPerLine + (pageSize - before - after) * usPerByte
                : usPerLine * ((pageSize >> LINE_SHIFT) - (before >> LINE_SHIFT) - (after >> LINE_SHIFT));
    }

    /** Counts one operation on an {@link Event#range}. */
    void count(long range) {
        operations++;
        leaveOut(range);
    }

    void countWholePages(long count) {
        operations += count;
    }

    /** Corrects one operation that is counted as being on a whole page. */
    void leaveOut(long range) {
        if (range != Event.WHOLE_PAGE) {
            int before = Event.bytesBefore(range);
            int after = Event.bytesAfter(range);
            bytesLeftOut += before + after;
            linesLeftOut += (before >> LINE_SHIFT) + (after >> LINE_SHIFT);
        }
    }

    void countLike(MemoryMeter other, long moreWholePages) {
        operations = other.operations + moreWholePages;
        bytesLeftOut = other.bytesLeftOut;
        linesLeftOut = other.linesLeftOut;
    }

    public long operations() {
        return operations;
    }

    public long bytes() {
        return operations * pageSize - bytesLeftOut;
    }

    public double timeUs() {
        if (hasBandwidth) {
            return Cost.of(operations, usPerLine) + bytes() * usPerByte;
        }
        return Cost.of(operations * (pageSize >> LINE_SHIFT) - linesLeftOut, nsPerLine) / 1000;
    }

    public double energyUj() {
        return Cost.of(8.0 * bytes(), njPerBit) / 1000;
    }

    /** The sum of size × energy ÷ latency, in nanojoules per nanosecond, which are watts. */
    public double summedPowerW() {
        return Cost.of(8.0 * bytes(), njPerBit / nsPerLine);
    }

    void reset() {
        operations = 0;
        bytesLeftOut = 0;
        linesLeftOut = 0;
    }
}
