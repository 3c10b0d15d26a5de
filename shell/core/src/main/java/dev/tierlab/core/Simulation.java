package dev.tierlab.core;

import dev.tierlab.api.device.Device;
import dev.tierlab.api.internal.Internal;
import dev.tierlab.base.files.FileUse;
import dev.tierlab.catalogue.Registry;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.runs.Plan;
import dev.tierlab.runs.Workbench;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.cells.TierSpec;
import dev.tierlab.runs.estimate.Estimator;
import dev.tierlab.runs.explain.StepLog;
import dev.tierlab.runs.results.Caveats;
import dev.tierlab.runs.results.CostColumns;
import dev.tierlab.runs.results.ResultColumns;
import dev.tierlab.runs.results.StandIns;
import dev.tierlab.runs.sweep.Bounds;
import dev.tierlab.tables.Lineage;
import dev.tierlab.tables.SettingColumns;
import dev.tierlab.tables.Sheet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.columns.Column;

/** An experiment that has been checked, to be run without a Tablesaw {@code Table}, whose first use is slow. */
@Internal
public final class Simulation {
    private record Bounding(Bounds bounds, boolean showsPolicies) {}

    private final Workbench workbench;
    private final Plan plan;
    private final Map<Map.Entry<HierarchySpec, Variant>, Boolean> clockedSystems = new HashMap<>();
    private @Nullable Bounding bounding;

    /** The remedy, unless it is empty, follows the error for a policy that cannot run on its hierarchy. */
    public Simulation(Tierlab lab, Experiment experiment, String remedy) {
        workbench = lab.workbench();
        plan = experiment.plan();
        workbench.systems().check(plan.cells(), remedy);
        experiment.notices().forEach(workbench::notice);
    }

    /**
     * Makes its table that of {@link Results#bound}, or only the bounds' own rows of that.
     *
     * @throws dev.tierlab.api.BadInputException if a cell has no bound
     */
    public void bound(boolean showsPolicies) {
        bounding = new Bounding(workbench.bounds(plan.cells()), showsPolicies);
    }

    /** Every column that its table can have but a plugin's counters, with no rows. */
    public List<Column<?>> possibleColumns() {
        if (isSampled()) {
            return Stream.concat(ResultColumns.all().stream(), ResultColumns.ofASample().stream())
                    .toList();
        }
        return bounding == null ? ResultColumns.all() : CostColumns.allWithBounds(workbench.systems());
    }

    public boolean isBounded() {
        return bounding != null;
    }

    public boolean isSampled() {
        return plan.cells().stream().anyMatch(cell -> cell.conditions().sampling() != null);
    }

    /** Whether the column comes with a sample, and the cells are exact. */
    public boolean lacksSampleFor(String column) {
        return !isSampled()
                && ResultColumns.ofASample().stream().map(Column::name).anyMatch(column::equals);
    }

    /** Whether the column is a measure that a sample leaves empty, and the cells are sampled. */
    public boolean cannotEstimate(String column) {
        return isSampled() && isMeasure(column, metric -> !Estimator.gives(metric));
    }

    public int cellCount() {
        return plan.cells().size();
    }

    private boolean hasOs() {
        return plan.cells().stream().anyMatch(cell -> cell.hierarchy().hasOs());
    }

    /** Whether any cell has one. */
    public boolean hasClock() {
        return plan.cells().stream().anyMatch(this::hasClock);
    }

    /** Whether the column is one of the clock's measures, and no cell has a clock. */
    public boolean lacksClockFor(String column) {
        return isMeasure(column, Metric::needsClock) && !hasClock();
    }

    /** Whether the column comes with an operating system, and nothing here brings it. */
    public boolean lacksOsFor(String column) {
        if (column.equals(SettingColumns.OS)) {
            return !hasOs();
        }
        return isMeasure(column, metric -> metric.group() == Metric.Group.OPERATING_SYSTEM)
                && !hasOs()
                && !hasClock()
                && plan.cells().stream().noneMatch(cell -> cell.conditions().syncAtEnd());
    }

    /** Whether the column comes with a cache drive, and no cell has one. */
    public boolean lacksCacheDriveFor(String column) {
        return (SettingColumns.OF_A_CACHE_DRIVE.contains(column)
                        || isMeasure(column, metric -> metric.group() == Metric.Group.CACHE_DRIVE))
                && plan.cells().stream().allMatch(cell -> cell.hierarchy().cache() == null);
    }

    /** Likewise for zram. */
    public boolean lacksZramFor(String column) {
        return (column.equals(SettingColumns.ZRAM) || isMeasure(column, metric -> metric.group() == Metric.Group.ZRAM))
                && plan.cells().stream().allMatch(cell -> cell.hierarchy().zram() == null);
    }

    /** Likewise for CXL. */
    public boolean lacksCxlFor(String column) {
        return isMeasure(column, metric -> metric.group() == Metric.Group.CXL)
                && plan.cells().stream()
                        .flatMap(cell -> cell.hierarchy().tiers().stream())
                        .noneMatch(TierSpec::isCxl);
    }

    /** Whether storage or swap has an FTL, or another controller. */
    public boolean hasController() {
        Registry<Device> devices = workbench.catalogue().devices();
        return plan.cells().stream()
                .map(Cell::hierarchy)
                .flatMap(hierarchy -> Stream.of(hierarchy.storage(), hierarchy.swap()))
                .anyMatch(drive -> devices.get(drive.name()).controller().isPresent());
    }

    /** The cells' own settings with made-up values for these measures and the usual ones, to try a chart out on. */
    public Sheet standIns(List<String> measures) {
        List<CellResult> results = StandIns.of(plan.cells(), this::hasClock, measures);
        return new Sheet("", columnsOf(results, bounds -> cell -> 1), Lineage.NONE);
    }

    /** As {@link Explanation#of}. */
    public Explanation explain(long first, long last) {
        return new Explanation(StepLog.of(plan.cells(), first, last, workbench.traces()));
    }

    /** Until the saving is done, the experiment's outputs and these others stay locked, and the finished cells kept. */
    public Finished run(List<FileUse> moreOutputs, Consumer<Finished> saving) {
        return workbench
                .filesOf(plan, moreOutputs)
                .call(() -> workbench.replay(plan, outcome -> {
                    workbench.conclude(outcome);
                    Finished finished = new Finished(outcome);
                    saving.accept(finished);
                    return finished;
                }));
    }

    private List<Column<?>> columnsOf(List<CellResult> results, Function<Bounds, ToDoubleFunction<Cell>> finding) {
        return bounding == null
                ? ResultColumns.perCell(results)
                : CostColumns.withBounds(
                        results, finding.apply(bounding.bounds()), bounding.showsPolicies(), workbench.systems());
    }

    private boolean hasClock(Cell cell) {
        return cell.conditions().clock()
                || clockedSystems.computeIfAbsent(
                        Map.entry(cell.hierarchy(), cell.policy()),
                        system -> workbench
                                .systems()
                                .sketch(cell.hierarchy())
                                .turnsClockOn(workbench
                                        .catalogue()
                                        .policy(cell.policy())
                                        .info()));
    }

    private static boolean isMeasure(String column, Predicate<Metric> kind) {
        return Stream.of(Metric.values()).filter(kind).map(Metric::column).anyMatch(column::equals);
    }

    /** What became of the cells. */
    public final class Finished {
        private final Outcome outcome;
        private @Nullable Sheet sheet;
        private @Nullable Sheet latencies;

        private Finished(Outcome outcome) {
            this.outcome = outcome;
        }

        public List<Column<?>> columns() {
            return columnsOf(outcome.results(), Bounds::find);
        }

        /** The columns with what made them, which takes a checksum of every trace. */
        public Sheet sheet() {
            if (sheet == null) {
                sheet = workbench.sheet(plan, outcome);
                sheet = isBounded() ? sheet.with(columns()) : sheet;
            }
            return sheet;
        }

        /** As {@link Results#latencies}, but with no rows if no cell with a clock finished. */
        public Sheet latencies() {
            if (latencies == null) {
                Caveats.unclocked(outcome.results()).ifPresent(workbench::notice);
                latencies = sheet().with(ResultColumns.perLatency(outcome.results()));
            }
            return latencies;
        }

        public List<FailureGroup> failures() {
            return FailureGroup.of(outcome.failures());
        }

        /** One for each cell that did not fail. */
        public List<OutputTrace> outputTraces() {
            return outcome.results().stream()
                    .map(result -> new OutputTrace(workbench, result, false))
                    .toList();
        }

        /** Writes the experiment's outputs, with only these columns in Markdown and LaTeX unless there are none. */
        public List<Path> save(List<Column<?>> forPeople) {
            return plan.outputs().files().isEmpty() ? List.of() : plan.outputs().save(sheet(), forPeople);
        }

        Outcome outcome() {
            return outcome;
        }
    }
}
