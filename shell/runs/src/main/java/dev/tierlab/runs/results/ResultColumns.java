package dev.tierlab.runs.results;

import dev.tierlab.engine.metrics.Measurements.Interval;
import dev.tierlab.engine.metrics.Measurements.Latency;
import dev.tierlab.engine.metrics.Measurements.Part;
import dev.tierlab.engine.metrics.Measurements.Range;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.estimate.Estimator;
import dev.tierlab.tables.ColumnsOf;
import dev.tierlab.tables.SettingColumns;
import dev.tierlab.tables.analysis.Averaging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/** The columns of the tables of results. Each starts with the columns that say which cell a row is of. */
public final class ResultColumns {

    private record Detail<T>(CellResult result, int number, T value) {}

    private record Bucket(Latency latency, double cumulativeShare) {}

    private ResultColumns() {}

    /** The columns that these results have besides the plugins' counters. */
    static Set<String> ownNames(List<CellResult> results) {

        Set<String> names = new HashSet<>(SettingColumns.OF_A_CELL);
        OptionalColumns.metricsOf(results).forEach(metric -> names.add(metric.column()));
        names.addAll(OptionalColumns.settingsOf(
                        results.stream().map(result -> result.cell().hierarchy()))
                .keySet());
        return names;
    }

    public static List<Column<?>> perCell(List<CellResult> results) {
        return perCell(results, OptionalColumns.metricsOf(results));
    }

    /** Every column that results can have but a plugin's counters, with no rows. */
    public static List<Column<?>> all() {
        return Stream.concat(
                        perCell(List.of(), List.of(Metric.values())).stream(),
                        SettingColumns.OPTIONAL.stream().map(StringColumn::create))
                .toList();
    }

    /** Those that estimates have besides, with no rows. */
    public static List<Column<?>> ofASample() {
        ColumnsOf<CellResult> table = new ColumnsOf<CellResult>(List.of()).text(SettingColumns.SAMPLE, result -> "");
        Estimator.RANGED.forEach(metric -> addRange(table, metric));
        return table.columns();
    }

    private static void addRange(ColumnsOf<CellResult> table, Metric metric) {
        Function<CellResult, Range> range =
                result -> result.measurements().ranges().getOrDefault(metric, new Range(Double.NaN, Double.NaN));
        add(table, metric, Averaging.LOW, result -> range.apply(result).low());
        add(table, metric, Averaging.HIGH, result -> range.apply(result).high());
    }

    private static boolean isSampled(Cell cell) {
        return cell.conditions().sampling() != null;
    }

    private static List<Column<?>> perCell(List<CellResult> results, List<Metric> metrics) {
        ColumnsOf<CellResult> table = settings(results, result -> result);
        boolean sampled = results.stream().map(CellResult::cell).anyMatch(ResultColumns::isSampled);
        for (Metric metric : metrics) {
            add(table, metric, result -> result.measurements().get(metric));
            if (sampled && Estimator.RANGED.contains(metric)) {
                addRange(table, metric);
            }
        }
        results.stream()
                .flatMap(result -> result.measurements().counters().keySet().stream())
                .distinct()
                .forEachOrdered(name -> table.whole(table.has(name) ? name + "_count" : name, r -> counter(r, name)));
        return table.columns();
    }

    public static List<Column<?>> perTier(List<CellResult> results) {
        List<Detail<Part>> rows =
                details(results, result -> result.measurements().parts());
        return settings(rows, Detail::result)
                .whole("tier", Detail::number)
                .text("role", row -> row.value().role())
                .text("device", row -> row.value().device())
                .whole("tier_pages", row -> row.value().capacityPages())
                .whole("served_reads", row -> row.value().servedReads())
                .whole("served_writes", row -> row.value().servedWrites())
                .whole("reads", row -> row.value().reads())
                .whole("writes", row -> row.value().writes())
                .whole("bytes_read", row -> row.value().bytesRead())
                .whole("bytes_written", row -> row.value().bytesWritten())
                .real("time_us", row -> row.value().timeUs())
                .real("dynamic_energy_uj", row -> row.value().dynamicEnergyUj())
                .real("static_energy_uj", row -> row.value().staticEnergyUj())
                .whole("frame_writes_max", row -> row.value().frameWritesMax())
                .columns();
    }

    public static List<Column<?>> perInterval(List<CellResult> results) {
        List<Detail<Interval>> rows =
                details(results, result -> result.measurements().intervals());
        ColumnsOf<Detail<Interval>> table = settings(rows, Detail::result)
                .whole("interval", Detail::number)
                .real("start_s", row -> row.value().startSeconds());
        for (Metric metric : OptionalColumns.metricsOf(results)) {
            if (metric.isPerInterval()) {
                add(table, metric, row -> row.value().values().getOrDefault(metric, Double.NaN));
            }
        }
        return table.columns();
    }

    /** A cell with no clock has no rows. */
    public static List<Column<?>> perLatency(List<CellResult> results) {
        return settings(details(results, ResultColumns::buckets), Detail::result)
                .text(SettingColumns.OP, row -> row.value().latency().op())
                .real(SettingColumns.UP_TO_US, row -> row.value().latency().upToUs())
                .whole("requests", row -> row.value().latency().requests())
                .real("cumulative_share", row -> row.value().cumulativeShare())
                .columns();
    }

    private static List<Bucket> buckets(CellResult result) {
        List<Latency> latencies = result.measurements().latencies();
        Map<String, Long> totals =
                latencies.stream().collect(Collectors.toMap(Latency::op, Latency::requests, Long::sum));
        Map<String, Long> soFar = new HashMap<>();
        List<Bucket> buckets = new ArrayList<>();
        for (Latency latency : latencies) {
            double requests = soFar.merge(latency.op(), latency.requests(), Long::sum);
            buckets.add(new Bucket(latency, requests / Objects.requireNonNull(totals.get(latency.op()))));
        }
        return buckets;
    }

    static <T> ColumnsOf<T> settings(List<T> rows, Function<T, CellResult> result) {
        Function<T, Cell> cell = result.andThen(CellResult::cell);
        Function<T, HierarchySpec> hierarchy = cell.andThen(Cell::hierarchy);
        ColumnsOf<T> table = new ColumnsOf<>(rows)
                .text("trace", row -> cell.apply(row).trace().name())
                .text("policy", row -> cell.apply(row).policy().toString())
                .text("hierarchy", hierarchy.andThen(HierarchySpec::name))
                .text("capacity", cell.andThen(Cell::capacityLabel))
                .text("split", cell.andThen(Cell::splitLabel))
                .whole("capacity_pages", row -> result.apply(row).pages())
                .whole("dram_pages", row -> result.apply(row).dramPages())
                .whole("nvm_pages", row -> result.apply(row).nvmPages())
                .text("memory", result.andThen(ResultColumns::memoryDevices))
                .text("storage", row -> hierarchy.apply(row).storage().toString())
                .text("swap", row -> hierarchy.apply(row).swap().toString())
                .real("flush_every_s", row -> cell.apply(row).conditions().flushPeriodUs() / 1e6);
        OptionalColumns.settingsOf(rows.stream().map(hierarchy))
                .forEach((name, value) -> table.text(name, hierarchy.andThen(value)));
        if (rows.stream().map(cell).anyMatch(ResultColumns::isSampled)) {
            table.text(
                    SettingColumns.SAMPLE,
                    row -> Objects.toString(cell.apply(row).conditions().sampling(), SettingColumns.NONE));
        }
        return table;
    }

    private static String memoryDevices(CellResult result) {
        return result.measurements().parts().stream()
                .filter(part ->
                        !Double.isNaN(part.capacityPages()) && !part.role().equals("cache"))
                .map(Part::device)
                .collect(Collectors.joining("+"));
    }

    /** Adds the column of a metric, with the type that it has in all results. */
    public static <T> void add(ColumnsOf<T> table, Metric metric, ToDoubleFunction<T> value) {
        add(table, metric, "", value);
    }

    private static <T> void add(ColumnsOf<T> table, Metric metric, String suffix, ToDoubleFunction<T> value) {
        if (metric.isWhole()) {
            table.whole(metric.column() + suffix, value);
        } else {
            table.real(metric.column() + suffix, value);
        }
    }

    private static double counter(CellResult result, String name) {
        Long count = result.measurements().counters().get(name);
        return count == null ? Double.NaN : count.doubleValue();
    }

    private static <T> List<Detail<T>> details(List<CellResult> results, Function<CellResult, List<T>> values) {
        return results.stream()
                .flatMap(result -> IntStream.range(0, values.apply(result).size())
                        .mapToObj(i ->
                                new Detail<>(result, i + 1, values.apply(result).get(i))))
                .toList();
    }
}
