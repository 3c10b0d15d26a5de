package dev.tierlab.plugins.formats.memory;

import dev.tierlab.api.trace.TraceSink;

/** A process's 64-bit memory. Offsets have 63 bits, so each quarter of it is an address space of its own. */
public final class AddressSpace {
    private static final int OFFSET_BITS = 62;

    private final TraceSink sink;
    private final int[] quarters = {-1, -1, -1, -1};

    public AddressSpace(TraceSink sink) {
        this.sink = sink;
    }

    public void access(boolean write, long timeUs, long address, long size) {
        int quarter = (int) (address >>> OFFSET_BITS);
        if (quarters[quarter] < 0) {
            quarters[quarter] = sink.addressSpace(quarter == 0 ? "memory" : "memory#" + quarter);
        }
        sink.access(write, timeUs, quarters[quarter], address & ((1L << OFFSET_BITS) - 1), size);
    }
}
