package dev.tierlab.tables;

import java.util.List;
import java.util.stream.Stream;

/** The columns that say what a row of results is of, as opposed to what was measured. */
public final class SettingColumns {
    /** Those that every table of results starts with. */
    public static final List<String> OF_A_CELL = List.of(
            "trace",
            "policy",
            "hierarchy",
            "capacity",
            "split",
            "capacity_pages",
            "dram_pages",
            "nvm_pages",
            "memory",
            "storage",
            "swap",
            "flush_every_s");

    public static final String OS = "os";

    public static final String ZRAM = "zram";

    /** Its device, size, replacement and mode. */
    public static final List<String> OF_A_CACHE_DRIVE = List.of("cache", "cache_size", "cache_policy", "cache_mode");

    /** Those that results have only if some hierarchy has the part. For any other they say {@link #NONE}. */
    public static final List<String> OPTIONAL =
            Stream.concat(Stream.of(OS, ZRAM), OF_A_CACHE_DRIVE.stream()).toList();

    public static final String NONE = "none";

    /** Results have it only if they are estimates. */
    public static final String SAMPLE = "sample";

    /** Those whose labels may set parameters or figures. */
    public static final List<String> WITH_SETTINGS =
            List.of("policy", "memory", "storage", "swap", OS, "cache", "cache_policy");

    /** With {@link #UP_TO_US}, what places a row in the table of latencies. */
    public static final String OP = "op";

    public static final String UP_TO_US = "up_to_us";

    /** The numbers that the tables of tiers, intervals and latencies add to those. */
    private static final List<String> OF_A_DETAIL = List.of("tier", "tier_pages", "interval", "start_s", UP_TO_US);

    private SettingColumns() {}

    public static boolean contains(String name) {
        return OF_A_CELL.contains(name) || OF_A_DETAIL.contains(name);
    }

    /** Whether it holds text, even where its values look like numbers. */
    public static boolean isLabel(String name) {
        return OF_A_CELL.contains(name) && !name.endsWith("_pages") && !name.endsWith("_s");
    }
}
