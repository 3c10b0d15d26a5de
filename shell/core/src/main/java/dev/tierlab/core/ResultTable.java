package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.runs.results.ResultColumns;
import dev.tierlab.tables.AnalysisStep;
import dev.tierlab.tables.Division;
import dev.tierlab.tables.Lineage;
import dev.tierlab.tables.SettingColumns;
import dev.tierlab.tables.Sheet;
import dev.tierlab.tables.analysis.Averaging;
import dev.tierlab.tables.analysis.Baselines;
import dev.tierlab.tables.analysis.Goal;
import dev.tierlab.tables.analysis.MissingSums;
import dev.tierlab.tables.analysis.ParetoFront;
import dev.tierlab.tables.analysis.Pivot;
import dev.tierlab.tables.analysis.Ranking;
import dev.tierlab.tables.analysis.RowFilter;
import dev.tierlab.tables.analysis.Rows;
import dev.tierlab.tables.analysis.SizeOrder;
import dev.tierlab.tables.analysis.Statistic;
import dev.tierlab.tables.analysis.TableRow;
import dev.tierlab.tables.analysis.Versus;
import dev.tierlab.tables.saving.TableFormat;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.aggregate.AggregateFunction;
import tech.tablesaw.aggregate.Summarizer;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.table.Relation;

/**
 * A Tablesaw table that knows what made it, and has the usual steps from results to a paper. Each step gives a new
 * table. Text columns, and the numbers that experiments set, are <em>settings</em>; other numbers are
 * <em>measures</em>. A parameter named {@code per} lists the columns in which rows must agree to be compared; left
 * empty, those are the trace, the flush period, the capacity and any swept storage or swap.
 */
public sealed class ResultTable extends Table permits Results {
    private static final String INTERVALS = " with intervals of confidence ";

    private Lineage lineage;

    /** What these rows are averages of, if they are. A ranking asks it how sure its winners are. */
    private @Nullable Averaging averaging;

    ResultTable(String title, List<Column<?>> columns, Lineage lineage) {
        super(title, columns);
        this.lineage = lineage;
    }

    /** The table itself if it is one already, and otherwise a view of its columns with no provenance. */
    public static ResultTable of(Table table) {
        return table instanceof ResultTable known
                ? known
                : new ResultTable(Objects.requireNonNullElse(table.name(), ""), table.columns(), Lineage.NONE);
    }

    /** Reads a CSV, JSON or JSON Lines file that {@link #save} wrote, or that a command printed. */
    public static ResultTable load(Path file) {
        Sheet saved = TableFormat.read(file);
        return new ResultTable(saved.title(), saved.columns(), saved.lineage());
    }

    public Provenance provenance() {
        return new Provenance(lineage);
    }

    Sheet sheet() {
        return new Sheet(title(), columns(), lineage);
    }

    /** These columns alone, in this order. */
    public ResultTable select(String... names) {
        if (Set.copyOf(List.of(names)).size() < names.length) {
            throw new BadInputException("a column is selected twice in " + List.of(names));
        }
        Table view = Rows.withParameters(this, List.of(names));
        return with(Stream.of(names)
                .<Column<?>>map(name -> Rows.column(view, name).copy())
                .toList());
    }

    /**
     * The rows that meet every condition. A condition is a value, a test of a number such as {@code "> 0.9"} or
     * {@code "10..20"}, null for a missing value, or a collection of these, any of which will do.
     */
    public ResultTable where(Map<String, ?> conditions) {
        return step("where " + new TreeMap<>(conditions), RowFilter.keep(this, conditions));
    }

    /** The rows that {@link #where(Map)} leaves out. */
    public ResultTable dropWhere(Map<String, ?> conditions) {
        return step("drop where " + new TreeMap<>(conditions), RowFilter.drop(this, conditions));
    }

    /** Every measure over this policy's, on whichever hierarchy it ran. A baseline of 0 gives a missing value. */
    public ResultTable relativeTo(String policy) {
        return relativeTo(Map.of("policy", policy));
    }

    /**
     * Every measure over that of the row which meets the conditions, as in {@link #where(Map)}.
     *
     * @throws BadInputException unless every row has exactly one baseline
     */
    public ResultTable relativeTo(Map<String, ?> baseline, String... per) {
        refuseIntervals("relativeTo");
        Division division = Baselines.of(withoutRanges(), baseline, List.of(per));
        String label = Baselines.label(baseline);
        Lineage divided = lineage.then(AnalysisStep.dividing("relative to " + label + per(per), division))
                .withBaseline(label);
        String title = title().isEmpty() ? "Relative to " + label : name() + " (relative to " + label + ")";
        return new ResultTable(title, Baselines.ratios(division), divided);
    }

    /** The geometric mean of every measure over these settings, or over the traces if none is named. */
    public ResultTable geomean(String... over) {
        return averaged(Statistic.GEOMEAN, OptionalDouble.empty(), over);
    }

    /**
     * The same, with {@code _low} and {@code _high} beside each measure: the ends of an interval of this confidence,
     * such as 0.95, by a seeded bootstrap over the traces.
     */
    public ResultTable geomean(double confidence, String... over) {
        return averaged(Statistic.GEOMEAN, OptionalDouble.of(confidence), over);
    }

    /** As {@link #geomean}, with the arithmetic mean. */
    public ResultTable mean(String... over) {
        return averaged(Statistic.MEAN, OptionalDouble.empty(), over);
    }

    public ResultTable mean(double confidence, String... over) {
        return averaged(Statistic.MEAN, OptionalDouble.of(confidence), over);
    }

    /** As {@link #geomean}, with the median. */
    public ResultTable median(String... over) {
        return averaged(Statistic.MEDIAN, OptionalDouble.empty(), over);
    }

    public ResultTable median(double confidence, String... over) {
        return averaged(Statistic.MEDIAN, OptionalDouble.of(confidence), over);
    }

    /** Likewise with a percentile, from 1 to 100. */
    public ResultTable percentile(double percent, String... over) {
        return averaged(Statistic.percentile(percent), OptionalDouble.empty(), over);
    }

    /**
     * How often each system beats the baseline, ties with it and loses, over the traces or the settings named, and the
     * p-value of a sign test. The baseline is as in {@link #relativeTo(Map, String...)}, and the goal as in
     * {@link #rank}.
     *
     * @param tie the share of the baseline's value within which a difference is none, such as 0.01
     */
    public ResultTable versus(Map<String, ?> baseline, String goal, double tie, String... over) {
        String words = goal + " versus " + Baselines.label(baseline);
        List<Column<?>> scores = Versus.of(this, baseline, Goal.parse(goal), tie, orTraces(over));
        return new ResultTable(
                (title() + " [" + words + "]").strip(),
                scores,
                lineage.then(AnalysisStep.of(
                        words + " over " + orTraces(over) + ", with ties within " + Numbers.exact(tie))));
    }

    /**
     * Sorted from best to worst within each group, with a column {@code rank}. Less is better, except for hits, hit
     * ratios and lifetimes; {@code "max:erases"} or {@code "min:hits"} says otherwise. Among means of ratios, a notice
     * tells of a winner that cannot be told from the baseline.
     */
    public ResultTable rank(String goal, String... per) {
        Goal parsed = Goal.parse(goal);
        ResultTable ranked = step("rank by " + goal + per(per), Ranking.of(this, parsed, List.of(per)));
        if (averaging != null && lineage.baseline().isPresent()) {
            averaging
                    .doubtsOf(ranked, parsed.column(), lineage.baseline().get())
                    .forEach(lineage.saver()::notice);
        }
        return ranked;
    }

    /** The rows that none in their group beats in one goal without losing in another. Goals are as in {@link #rank}. */
    public ResultTable pareto(List<String> goals, String... per) {
        List<Goal> parsed = goals.stream().map(Goal::parse).toList();
        return step("Pareto front of " + goals + per(per), ParetoFront.of(this, parsed, List.of(per)));
    }

    /** A column for each value of {@code across}, filled from {@code values}. The rows are worked out if not named. */
    public ResultTable pivot(String across, String values, String... rows) {
        return pivot(List.of(across), values, rows);
    }

    /** A column for each combination of these columns' values. */
    public ResultTable pivot(List<String> across, String values, String... rows) {
        Table view = Rows.withParameters(
                this, Stream.concat(across.stream(), Stream.of(rows)).toList());
        return new ResultTable(
                (title() + " [" + values + "]").strip(),
                Pivot.of(view, across, values, List.of(rows)),
                lineage.then(AnalysisStep.pivot(values, List.copyOf(across), List.of(rows))));
    }

    /**
     * Writes a {@code .csv}, {@code .json}, {@code .jsonl}, {@code .md} or {@code .tex} file. Beside a CSV file goes
     * another, with {@code .meta.json} added to its name, which holds the column types and the provenance. A table from
     * a run with failed cells replaces no file, and goes beside it as {@code failed-NAME}.
     *
     * @return the file that was written
     */
    public Path save(Path file) {
        return TableFormat.save(sheet(), file);
    }

    /** How another table differs from this one, in any digit. */
    public Differences diff(Table newer) {
        return diff(newer, 0);
    }

    /** As {@link #diff(Table)}, where a measure may be off by this fraction of its value here, such as 0.01. */
    public Differences diff(Table newer, double tolerance) {
        return new Differences(this, of(newer), tolerance);
    }

    // Tablesaw's own filters and sorts fill an empty copy with this table's rows, so the provenance holds for them.

    @Override
    public ResultTable emptyCopy(int rowCount) {
        return with(super.emptyCopy(rowCount).columns());
    }

    @Override
    public ResultTable copy() {
        return with(super.copy().columns());
    }

    @Override
    public ResultTable selectColumns(String... names) {
        return with(super.selectColumns(names).columns());
    }

    @Override
    public ResultTable rejectColumns(String... names) {
        return with(super.rejectColumns(names).columns());
    }

    // Tablesaw takes a mistyped column for a bug, suggests nothing, and sorts sizes as text.

    @Override
    public Table sortOn(String... names) {
        Stream.of(names).forEach(this::checkSortKey);
        return SizeOrder.sorted(this, List.of(names)).<Table>map(this::with).orElseGet(() -> super.sortOn(names));
    }

    @Override
    public Table sortDescendingOn(String... names) {
        Stream.of(names).forEach(this::checkSortKey);
        List<String> falling = Stream.of(names).map(name -> "-" + name).toList();
        return SizeOrder.sorted(this, falling).<Table>map(this::with).orElseGet(() -> super.sortDescendingOn(names));
    }

    @Override
    public Table sortAscendingOn(String... names) {
        return sortOn(names);
    }

    /** Each row is an object of its own, and so can be kept. */
    @Override
    public Iterator<Row> iterator() {
        return TableRow.allOf(this).<Row>map(row -> row).iterator();
    }

    @Override
    public Join joinOn(String... names) {
        return new Join(this, List.of(names));
    }

    @Override
    public Summarizer summarize(String name, AggregateFunction<?, ?>... functions) {
        return super.summarize(name, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(List<String> names, AggregateFunction<?, ?>... functions) {
        return super.summarize(names, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(String first, String second, AggregateFunction<?, ?>... functions) {
        return super.summarize(first, second, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(Column<?> first, Column<?> second, AggregateFunction<?, ?>... functions) {
        return super.summarize(first, second, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(String first, String second, String third, AggregateFunction<?, ?>... functions) {
        return super.summarize(first, second, third, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(
            Column<?> first, Column<?> second, Column<?> third, AggregateFunction<?, ?>... functions) {
        return super.summarize(first, second, third, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(
            String first, String second, String third, String fourth, AggregateFunction<?, ?>... functions) {
        return super.summarize(first, second, third, fourth, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(
            Column<?> first,
            Column<?> second,
            Column<?> third,
            Column<?> fourth,
            AggregateFunction<?, ?>... functions) {
        return super.summarize(first, second, third, fourth, MissingSums.among(functions));
    }

    @Override
    public Summarizer summarize(Column<?> column, AggregateFunction<?, ?>... functions) {
        return super.summarize(column, MissingSums.among(functions));
    }

    // Rows from elsewhere bring their own provenance, or void this one.

    @Override
    public ResultTable append(Relation other) {
        super.append(other);
        lineage = lineage.and(other instanceof ResultTable known ? known.lineage : Lineage.NONE);
        return this;
    }

    @Override
    public ResultTable append(Row row) {
        super.append(row);
        lineage = lineage.and(Lineage.NONE);
        return this;
    }

    @Override
    public Row appendRow() {
        lineage = lineage.and(Lineage.NONE);
        return super.appendRow();
    }

    @Override
    public void addRow(int row, Table source) {
        super.addRow(row, source);
        lineage = lineage.and(of(source).lineage);
    }

    /** A table of the same origin with these columns. */
    ResultTable with(List<Column<?>> columns) {
        return from(columns, lineage);
    }

    Lineage lineage() {
        return lineage;
    }

    /** A key is a column's name in any case, and may start with a sign for the direction. */
    private void checkSortKey(String key) {
        String name = key.replaceFirst("^[+-]", "");
        if (columnNames().stream().noneMatch(known -> known.equalsIgnoreCase(key) || known.equalsIgnoreCase(name))) {
            throw Names.unknown("column", name, columnNames());
        }
    }

    private String title() {
        return Objects.requireNonNullElse(name(), "");
    }

    ResultTable step(String words, List<Column<?>> columns) {
        return step(AnalysisStep.of(words), columns);
    }

    ResultTable step(AnalysisStep step, List<Column<?>> columns) {
        return from(columns, lineage.then(step));
    }

    private ResultTable from(List<Column<?>> columns, Lineage newLineage) {
        ResultTable table = new ResultTable(name(), columns, newLineage);
        table.averaging = averaging;
        return table;
    }

    private ResultTable averaged(Statistic statistic, OptionalDouble confidence, String[] named) {
        refuseIntervals(statistic.label());
        Averaging average = new Averaging(withoutRanges().copy(), orTraces(named), statistic, confidence);
        String words = statistic.words() + " over " + orTraces(named)
                + (confidence.isPresent() ? INTERVALS + confidence.getAsDouble() : "");
        ResultTable table = from(
                average.columns(),
                lineage.then(AnalysisStep.of(AnalysisStep.Kind.MEAN, words, "")).withGaps(average.gaps()));
        table.averaging = average;
        average.caveat().ifPresent(lineage.saver()::notice);
        return table;
    }

    /** Those of estimates from a sample hold for the single rows, and for no ratio or mean of them. */
    private ResultTable withoutRanges() {
        boolean sampled =
                lineage.sections().getOrDefault("experiment", Map.of()).containsKey(SettingColumns.SAMPLE)
                        || (containsColumn(SettingColumns.SAMPLE) && containsColumn("miss_ratio_low"));
        if (!sampled) {
            return this;
        }
        List<String> ends =
                ResultColumns.ofASample().stream().skip(1).map(Column::name).toList();
        return with(columns().stream()
                .filter(column -> !ends.contains(column.name()))
                .toList());
    }

    /** The end of a mean's interval is no mean of ends, nor that of a ratio's a ratio of ends. */
    private void refuseIntervals(String word) {
        boolean hasEnds =
                columnNames().stream().anyMatch(name -> name.endsWith(Averaging.LOW) || name.endsWith(Averaging.HIGH));
        if (hasEnds && lineage.steps().stream().anyMatch(step -> step.words().contains(INTERVALS))) {
            throw new BadInputException(
                    word
                            + " would make nonsense of the intervals; ask for them last, as in relativeTo('lru').geomean(ci: 0.95)");
        }
    }

    private static List<String> orTraces(String[] named) {
        return named.length == 0 ? List.of("trace") : List.of(named);
    }

    private static String per(String[] per) {
        return per.length == 0 ? "" : " per " + String.join(", ", per);
    }
}
