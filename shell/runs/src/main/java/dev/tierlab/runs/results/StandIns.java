package dev.tierlab.runs.results;

import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Sizing;
import dev.tierlab.runs.cells.TierSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results with the cells' own settings and made-up measures, to try a chart out on before any cell runs. */
public final class StandIns {
    private static final int FOOTPRINT = 997;

    /** Values differ, since lines that coincide would get a footnote, and so need more room than the real ones. */
    private static final int STEPS = 13;

    private StandIns() {}

    /** They have the columns that the real ones will have. Any other of the measures is taken for a counter. */
    public static List<CellResult> of(List<Cell> cells, Predicate<Cell> hasClock, List<String> measures) {
        Map<String, Long> counters = new HashMap<>();
        List<Map<Metric, Double>> clocked = totals(true);
        List<Map<Metric, Double>> unclocked = totals(false);
        List<CellResult> results = new ArrayList<>();
        for (Cell cell : cells) {
            results.add(of(cell, (hasClock.test(cell) ? clocked : unclocked).get(results.size() % STEPS), counters));
        }
        // All results share the map, and which names are free depends on them.
        Set<String> taken = ResultColumns.ownNames(results);
        measures.stream().filter(name -> !taken.contains(name)).forEach(name -> counters.put(name, 1L));
        return results;
    }

    private static List<Map<Metric, Double>> totals(boolean clocked) {
        return IntStream.rangeClosed(1, STEPS)
                .mapToObj(step -> Stream.of(Metric.values())
                        .collect(Collectors.toMap(metric -> metric, metric -> value(metric, step, clocked))))
                .toList();
    }

    private static double value(Metric metric, int step, boolean clocked) {
        if (metric.group() == Metric.Group.CXL || (!clocked && metric.needsClock())) {
            return Double.NaN;
        }
        // Any of these would bring the optional columns.
        if (!clocked && metric == Metric.STORAGE_WRITES_BACKGROUND) {
            return 0;
        }
        return metric.isWhole() ? step : (double) step / STEPS;
    }

    private static CellResult of(Cell cell, Map<Metric, Double> totals, Map<String, Long> counters) {
        List<TierSpec> tiers = cell.hierarchy().tiers();
        int[] pages = Sizing.pages(
                tiers, cell.capacity(), FOOTPRINT, cell.conditions().geometry().pageSize());
        int[] dramAndNvm = new int[2];
        List<Measurements.Part> parts = new ArrayList<>();
        for (int i = 0; i < pages.length; i++) {
            dramAndNvm[tiers.get(i).isPersistent() ? 1 : 0] += pages[i];
            parts.add(new Measurements.Part(
                    "", tiers.get(i).device().toString(), pages[i], 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
        }
        Map<Metric, Measurements.Range> ranges = new HashMap<>();
        if (cell.conditions().sampling() != null) {
            totals.forEach((metric, value) -> ranges.put(metric, new Measurements.Range(value, value)));
        }
        Measurements madeUp = new Measurements(totals, counters, parts, List.of(), List.of(), 0, ranges);
        return new CellResult(cell, dramAndNvm[0], dramAndNvm[1], madeUp, List.of());
    }
}
