package dev.tierlab.plugins.formats.table;

import static dev.tierlab.plugins.formats.table.Evidence.ADDRESSES;
import static dev.tierlab.plugins.formats.table.Evidence.ADVANCES;
import static dev.tierlab.plugins.formats.table.Evidence.CACHE_LINES;
import static dev.tierlab.plugins.formats.table.Evidence.ENDS_IN_COLON;
import static dev.tierlab.plugins.formats.table.Evidence.GAPS;
import static dev.tierlab.plugins.formats.table.Evidence.HAS_HEX_PREFIX;
import static dev.tierlab.plugins.formats.table.Evidence.IN_SOME_ROWS;
import static dev.tierlab.plugins.formats.table.Evidence.IS_WHOLE;
import static dev.tierlab.plugins.formats.table.Evidence.RISES;
import static dev.tierlab.plugins.formats.table.Evidence.SHOWS_DECIMAL;
import static dev.tierlab.plugins.formats.table.Evidence.SHOWS_HEX;
import static dev.tierlab.plugins.formats.table.Evidence.UNPADDED;
import static dev.tierlab.plugins.formats.table.Evidence.WIDTHS;
import static dev.tierlab.plugins.formats.table.Slot.number;
import static dev.tierlab.plugins.formats.table.Slot.offset;
import static dev.tierlab.plugins.formats.table.Slot.op;
import static dev.tierlab.plugins.formats.table.Slot.size;
import static dev.tierlab.plugins.formats.table.Slot.text;
import static dev.tierlab.plugins.formats.table.Slot.time;
import static dev.tierlab.plugins.formats.text.Units.SECONDS;

import dev.tierlab.plugins.formats.table.Layout.Rest;
import dev.tierlab.plugins.formats.text.Remarks;
import org.pf4j.Extension;

/** References to a process's memory. One of no stated size is the byte at its address, so it stays in one page. */
public final class MemoryTraces {
    private static final String ANONYMOUS = "; written pages are anonymous";
    private static final String UNSIZED = "each line is the byte at a hexadecimal address" + ANONYMOUS;
    private static final String SIZED = "hexadecimal addresses, sizes in bytes" + ANONYMOUS;
    private static final String KIND = "kind of reference|kind";

    private MemoryTraces() {}

    private static Slot address(Evidence... evidence) {
        return offset("address|addr", 1, evidence).written(Notation.HEX);
    }

    /** The layout of the SPO-CLOCK paper's traces, whose pages are 4096 bytes whatever size is simulated. */
    @Extension
    public static final class MemoryPages extends TableFormat {
        public MemoryPages() {
            super(
                    "memory",
                    "Memory references: a page number, then I (instruction), R or W",
                    Separator.SPACES,
                    new Layout(
                                    "each line is 8 bytes of a 4096-byte page" + ANONYMOUS,
                                    offset("page number|pfn|vpn", 4096, SHOWS_DECIMAL, UNPADDED),
                                    op(KIND))
                            .ops(Words.of("i r", "w"))
                            .ofMemory(8));
        }
    }

    /** From a modified Cachegrind, as in the repository oslab-ewha/memtrace. */
    @Extension
    public static final class Ewha extends TableFormat {
        public Ewha() {
            super(
                    "ewha",
                    "Ewha memory traces: readi|readd|write 0xADDRESS size [seconds]",
                    Separator.SPACES,
                    new Layout(
                                    "addresses and sizes in bytes, any times in seconds" + ANONYMOUS,
                                    op(KIND),
                                    address(HAS_HEX_PREFIX),
                                    size("size", 1),
                                    time("time", SECONDS).optional())
                            .ops(Words.of("readi readd", "write"))
                            .ofMemory(1));
        }

        @Override
        Remarks remarks() {
            return Remarks.BANNERS;
        }
    }

    /** What courses hand out, Ramulator's memory traces, and Dinero IV's extended format. */
    @Extension
    public static final class Hex extends TableFormat {
        public Hex() {
            super(
                    "hex",
                    "A hexadecimal address and R or W, in either order, and perhaps a size",
                    Separator.EITHER,
                    unsized(address(SHOWS_HEX), op(KIND)),
                    unsized(op(KIND), address(SHOWS_HEX)),
                    new Layout(SIZED, address(SHOWS_HEX), op(KIND), width())
                            .ops(Words.of("r i", "w"))
                            .ofMemory(1),
                    new Layout(SIZED, op(KIND), address(SHOWS_HEX), width())
                            .ops(Words.of("r i m load", "w store").and(Op.SKIP, "c v"))
                            .ofMemory(1)
                            .then(Rest.NOTES));
        }

        private static Layout unsized(Slot... slots) {
            return new Layout(UNSIZED, slots)
                    .ops(Words.of("r i l ld rd read load ifetch", "w s st wr write store"))
                    .ofMemory(1);
        }

        private static Slot width() {
            return size("size", 1, WIDTHS).written(Notation.WIDTH);
        }
    }

    /** UCSD's course traces. The last number counts the instructions since the last reference, and is no size. */
    @Extension
    public static final class Ucsd extends TableFormat {
        public Ucsd() {
            super(
                    "ucsd",
                    "UCSD's course traces: l|s 0xADDRESS instructions",
                    Separator.SPACES,
                    new Layout(UNSIZED, op(KIND), address(HAS_HEX_PREFIX), number("gap"))
                            .ops(Words.of("l", "s"))
                            .ofMemory(1));
        }
    }

    /** Dinero's din. Labels 3 and 4 are escapes, and the rest of a line is a comment. */
    @Extension
    public static final class Dinero extends TableFormat {
        public Dinero() {
            super(
                    "dinero",
                    "Dinero's din: 0 (read), 1 (write) or 2 (instruction), then a hexadecimal address",
                    Separator.SPACES,
                    new Layout(UNSIZED, op("label"), address(SHOWS_HEX))
                            .ops(Words.of("0 2", "1").and(Op.SKIP, "3 4"))
                            .ofMemory(1)
                            .then(Rest.NOTES));
        }
    }

    /** A cycle has no length without the simulator's configuration, so there are no times. */
    @Extension
    public static final class DramSim3 extends TableFormat {
        public DramSim3() {
            super(
                    "dramsim3",
                    "DRAMsim3: hexaddress READ|WRITE cycle",
                    Separator.SPACES,
                    new Layout(UNSIZED, address(SHOWS_HEX), op(KIND), number("cycle|time", RISES, ADVANCES))
                            .ops(Words.of("read ifetch p_mem_rd p_fetch", "write p_mem_wr boff"))
                            .ofMemory(1));
        }
    }

    /** Ramulator's CPU traces: a read, and perhaps the write of the line that it evicted. */
    @Extension
    public static final class Ramulator extends TableFormat {
        public Ramulator() {
            super(
                    "ramulator",
                    "Ramulator's CPU traces: instructions, the address read, and perhaps one written back",
                    Separator.SPACES,
                    cpu(
                            number("instructions", IS_WHOLE, GAPS),
                            offset("address", 1, ADDRESSES, CACHE_LINES, SHOWS_DECIMAL),
                            offset("write-back", 1, ADDRESSES, CACHE_LINES).optional()),
                    cpu(
                            number("instructions", IS_WHOLE),
                            offset("address", 1, ADDRESSES),
                            offset("write-back", 1, IN_SOME_ROWS, ADDRESSES).optional()));
        }

        private static Layout cpu(Slot... slots) {
            return new Layout(
                            "each line reads the byte at an address, and writes that at any second one" + ANONYMOUS,
                            slots)
                    .ofMemory(1);
        }
    }

    /** Pin's example tool, of which one version adds the size and the value. */
    @Extension
    public static final class Pin extends TableFormat {
        public Pin() {
            super(
                    "pinatrace",
                    "Pin's pinatrace: 0xINSTRUCTION: R|W 0xADDRESS [size]",
                    Separator.SPACES,
                    new Layout(UNSIZED, text("instruction|ip|pc", ENDS_IN_COLON), op(KIND), address(SHOWS_HEX))
                            .ofMemory(1),
                    new Layout(
                                    SIZED,
                                    text("instruction|ip|pc", ENDS_IN_COLON),
                                    op(KIND),
                                    address(SHOWS_HEX),
                                    size("size", 1, WIDTHS))
                            .ofMemory(1)
                            .then(Rest.ANYTHING));
        }
    }
}
