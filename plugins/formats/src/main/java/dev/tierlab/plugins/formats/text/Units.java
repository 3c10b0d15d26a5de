package dev.tierlab.plugins.formats.text;

import dev.tierlab.api.trace.Fields;
import java.util.Map;

/** The units that traces count in. */
public final class Units {
    public static final int SECTOR_BYTES = 512;

    /** The shifts that {@link Fields#scaled} takes to reach microseconds. */
    public static final int SECONDS = 6;

    public static final int MILLISECONDS = 3;
    public static final int MICROSECONDS = 0;
    public static final int NANOSECONDS = -3;

    /** Windows counts in 100 ns. */
    public static final int TICKS = -1;

    /** The shifts by the names that users give them. */
    public static final Map<String, Integer> OF_TIME =
            Map.of("s", SECONDS, "ms", MILLISECONDS, "us", MICROSECONDS, "100ns", TICKS, "ns", NANOSECONDS);

    private Units() {}
}
