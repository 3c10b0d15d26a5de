package dev.tierlab.plugins.formats.table;

import dev.tierlab.plugins.formats.text.Cells;

/** How a column is written. */
public enum Notation {
    TEXT,
    /** Text that may have the delimiter in it, so that the columns after it are counted from the end of the row. */
    PHRASE,
    /** Decimal, or hexadecimal after {@code 0x}. */
    WHOLE,
    /** As {@link #WHOLE}, but a time may have a fraction. */
    DECIMAL,
    /** Hexadecimal, with or without {@code 0x}. */
    HEX,
    /** The size of a memory reference, which some tools write in decimal and some in hexadecimal. */
    WIDTH;

    /** It passes wrong values, such as negative ones, for the reader to report. */
    boolean suits(String cell) {
        return switch (this) {
            case TEXT, PHRASE -> true;
            case WHOLE, DECIMAL -> Cells.isNumber(cell);
            case HEX, WIDTH -> Cells.isHex(cell) || Cells.isNumber(cell);
        };
    }
}
