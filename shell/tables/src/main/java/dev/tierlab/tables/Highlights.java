package dev.tierlab.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.columns.Column;

/** The few columns of a whole table of results that are worth a terminal's width. */
public final class Highlights {
    private static final List<String> IDENTITY = List.of("trace", "policy", "capacity", "dram_pages", "nvm_pages");
    private static final List<String> IF_NEEDED = List.of(
            "capacity",
            "split",
            "flush_every_s",
            "storage",
            "swap",
            SettingColumns.ZRAM,
            "memory",
            "cache_size",
            "cache",
            "cache_policy",
            "cache_mode",
            SettingColumns.OS,
            "hierarchy");
    private static final List<String> MEASURES = List.of("hit_ratio", "io_time_us", "storage_reads", "storage_writes");
    private static final List<String> WITH_A_CLOCK =
            List.of("stall_us", "drive_busy_us", "read_stall_p99_us", "write_stall_p99_us", "sync_stall_p99_us");
    private static final List<String> WITH_CXL =
            List.of("dram_access_share", "cxl_promotions", "cxl_demotions", "foreground_memory_time_us");

    private static final List<String> OPTIONAL =
            List.of("cache_hit_ratio", "cache_writes", "cache_erases", "zram_reads", "zram_writes", "drive_flushes");
    private static final List<String> IF_NOT_ZERO = List.of("swap_reads", "swap_writes", "erases", "nvm_bytes_written");

    private static final List<String> TELL_MEMORIES_APART = List.of("memory_time_us", "nvm_lifetime_years");

    private static final List<String> WITH_A_BOUND = List.of("io_cost_us", "io_time_bound_us", "cost_over_bound");

    private Highlights() {}

    /** Any table that does not have all the usual columns of results, or of their bounds, is returned whole. */
    public static List<Column<?>> of(List<Column<?>> columns) {
        Map<String, Column<?>> byName = columns.stream().collect(Collectors.toMap(Column::name, Function.identity()));
        boolean untouched = byName.keySet().containsAll(SettingColumns.OF_A_CELL)
                && byName.keySet().containsAll(List.of("read_hit_ratio", "nvm_lifetime_years"))
                && byName.keySet().containsAll(MEASURES)
                && byName.keySet().containsAll(IF_NOT_ZERO);
        boolean bounded = byName.keySet().containsAll(SettingColumns.OF_A_CELL)
                && byName.keySet().containsAll(WITH_A_BOUND)
                && WITH_A_BOUND.contains(columns.get(columns.size() - 1).name());
        if (!untouched && !bounded) {
            return columns;
        }
        List<Column<?>> chosen = new ArrayList<>();
        IDENTITY.stream().map(byName::get).filter(Highlights::isInformative).forEach(chosen::add);
        // A capacity such as 1MiB+4MiB spells out each tier.
        if (chosen.stream().anyMatch(column -> column.name().equals("capacity") && allMatch(column, "(?s).*\\+.*"))) {
            chosen.removeIf(column -> column.name().endsWith("_pages"));
        }
        boolean hasCxl = byName.keySet().containsAll(WITH_CXL);
        // dram_pages takes in CXL.
        if (hasCxl && chosen.removeIf(column -> column.name().endsWith("_pages"))) {
            chosen.add(byName.get("split"));
        }
        for (Column<?> setting :
                IF_NEEDED.stream().map(byName::get).filter(Objects::nonNull).toList()) {
            boolean isADrive = Set.of("storage", "swap").contains(setting.name());
            long before = distinctRows(chosen);
            chosen.add(setting);
            if (isADrive ? setting.countUnique() < 2 : distinctRows(chosen) == before) {
                chosen.remove(chosen.size() - 1);
            }
        }
        if (isSampled(columns)) {
            chosen.add(byName.get(SettingColumns.SAMPLE));
        }
        // A narrow terminal leaves off the last ones, so what a user would feel comes early.
        if (byName.keySet().containsAll(WITH_A_CLOCK)) {
            WITH_A_CLOCK.stream()
                    .map(byName::get)
                    .filter(column -> !isBlankNumber(column))
                    .forEach(chosen::add);
        }
        if (hasCxl) {
            WITH_CXL.stream().map(byName::get).forEach(chosen::add);
        }
        Stream.concat(WITH_A_BOUND.stream(), MEASURES.stream())
                .map(byName::get)
                .filter(Objects::nonNull)
                .forEach(chosen::add);

        Stream.concat(OPTIONAL.stream(), IF_NOT_ZERO.stream())
                .map(byName::get)
                .filter(Highlights::hasPositiveSum)
                .forEach(chosen::add);
        if (chosen.contains(byName.get("memory"))) {
            TELL_MEMORIES_APART.stream()
                    .map(byName::get)
                    .filter(Objects::nonNull)
                    .forEach(chosen::add);
        }
        for (Column<?> measure : List.copyOf(chosen)) {
            chosen.addAll(
                    chosen.indexOf(measure) + 1,
                    Stream.of("_low", "_high")
                            .map(end -> byName.get(measure.name() + end))
                            .filter(Objects::nonNull)
                            .toList());
        }
        // A ranking puts its goals before the trace.
        List<Column<?>> leading = columns.subList(0, columns.indexOf(byName.get("trace")));
        chosen.removeIf(leading::contains);
        chosen.addAll(0, leading);
        return chosen;
    }

    /** A plugin's counter may have the same name. */
    private static boolean isSampled(List<Column<?>> columns) {
        return columns.stream()
                .anyMatch(column -> column.name().equals(SettingColumns.SAMPLE) && !(column instanceof NumericColumn));
    }

    private static boolean isInformative(Column<?> column) {
        return switch (column.name()) {
            // A capacity in pages would only repeat the next columns.
            case "capacity" -> column.countUnique() > 1 && !allMatch(column, "[\\dp+]*");
            case "nvm_pages" -> column instanceof NumericColumn && (column.isEmpty() || hasPositiveSum(column));
            default -> !isBlankNumber(column);
        };
    }

    /** Tablesaw's own sum would first load its statistics library. */
    private static boolean hasPositiveSum(@Nullable Column<?> column) {
        return column instanceof NumericColumn<?> numbers
                && IntStream.range(0, numbers.size())
                                .filter(row -> !numbers.isMissing(row))
                                .mapToDouble(numbers::getDouble)
                                .sum()
                        > 0;
    }

    private static boolean allMatch(Column<?> column, String pattern) {
        return ColumnValues.texts(column).stream().allMatch(label -> label.matches(pattern));
    }

    /** As the sizes in pages are after a mean over traces. */
    private static boolean isBlankNumber(Column<?> column) {
        return column instanceof NumericColumn && !column.isEmpty() && column.countMissing() == column.size();
    }

    private static long distinctRows(List<Column<?>> columns) {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row ->
                        columns.stream().map(column -> column.getString(row)).toList())
                .distinct()
                .count();
    }
}
