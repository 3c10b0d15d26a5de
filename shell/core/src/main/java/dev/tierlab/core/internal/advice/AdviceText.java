package dev.tierlab.core.internal.advice;

import dev.tierlab.core.internal.analysis.Goal;
import dev.tierlab.core.internal.analysis.Rows;
import dev.tierlab.core.internal.tables.ColumnsOf;
import dev.tierlab.core.internal.tables.ControlCharacters;
import dev.tierlab.core.internal.tables.Numbers;
import dev.tierlab.core.internal.tables.TextTable;
import dev.tierlab.engine.trace.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Advice for people. The verdict comes last, where a terminal leaves it in view. */
public record AdviceText(Table candidates, Standings standings, Goal goal, int footprintPages) {
    private static final int FRONT_SHOWN = 12;
    private static final int TIES_NAMED = 4;
    private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB");

    public String render(int width) {
        List<Integer> front = standings.frontWithoutTies();
        StringBuilder text = new StringBuilder(ControlCharacters.masked(candidates.name()))
                .append("\nThe footprint is " + size(footprintPages) + ". Replayed " + candidates.rowCount()
                        + " candidates.\n")
                .append("\nPareto front of time, energy and wear")
                .append(
                        front.size() > FRONT_SHOWN
                                ? " (" + FRONT_SHOWN + " of its " + front.size() + ", evenly spaced)"
                                : "")
                .append('\n')
                .append(table(spread(front), width));
        int tied = standings.front().size() - front.size();
        if (tied > 0) {
            text.append("Not shown: " + tied + " tied with one on the front, with no less NVM.\n");
        }
        for (String objective : standings.unknown()) {
            text.append("It leaves out " + objective + ", for which a device lacks a figure.\n");
        }
        return text.append("\nThe best for each amount of NVM\n")
                .append(table(standings.bestByNvm(), width))
                .append("\nFor " + goal + ":\n")
                .append(verdict())
                .toString();
    }

    private String verdict() {
        int best = standings.best();
        int enough = standings.enough();
        Optional<Integer> plain = standings.bestWithoutNvm();
        String text = line("Best", best, "");
        if (plain.isEmpty()) {
            return text;
        }
        if (enough == plain.get()) {
            return text + (enough == best ? "" : line("No NVM", enough, "")) + "  NVM gains nothing here.\n";
        }
        String gain = (int) (100 * standings.shareOfGain(enough)) + "% of the gain";
        return text
                + (enough == best ? "" : line("Enough", enough, ", with " + gain))
                + line("No NVM", plain.get(), "");
    }

    private String line(String label, int row, String remark) {
        return String.format("  %-9s", label + ":") + describe(row) + remark + "\n" + ties(row);
    }

    private String ties(int row) {
        List<String> policies = standings.tiesWith(row).stream()
                .map(other -> candidates.getString(other, Objectives.POLICY))
                .distinct()
                .toList();
        int unnamed = policies.size() - TIES_NAMED;
        return policies.isEmpty()
                ? ""
                : " ".repeat(11) + "no better and no worse: "
                        + policies.stream().limit(TIES_NAMED).collect(Collectors.joining(", "))
                        + (unnamed > 0 ? " and " + unnamed + " more" : "") + "\n";
    }

    private String describe(int row) {
        List<String> tiers = new ArrayList<>();
        if (value(Objectives.DRAM_PAGES, row) > 0) {
            tiers.add(size(value(Objectives.DRAM_PAGES, row)) + " DRAM");
        }
        if (value(Objectives.NVM_PAGES, row) > 0) {
            tiers.add(size(value(Objectives.NVM_PAGES, row)) + " NVM");
        }
        double achieved = value(goal.column(), row);
        return candidates.getString(row, Objectives.POLICY) + " on " + String.join(" + ", tiers) + " ("
                + Numbers.readable(new double[] {achieved}).apply(achieved) + ")";
    }

    private String table(List<Integer> rows, int width) {
        List<Column<?>> columns = new ArrayList<>(new ColumnsOf<>(rows)
                .text("nvm", row -> size(value(Objectives.NVM_PAGES, row)))
                .text("dram", row -> size(value(Objectives.DRAM_PAGES, row)))
                .text(Objectives.POLICY, row -> candidates.getString(row, Objectives.POLICY))
                .columns());
        int firstMeasure = candidates.columnIndex(Objectives.NVM_PAGES) + 1;
        columns.addAll(Rows.copy(candidates.columns().subList(firstMeasure, candidates.columnCount()), rows));
        return TextTable.render(columns, width);
    }

    /** From the first to the last, so that both ends of the trade-off are seen. */
    private static List<Integer> spread(List<Integer> rows) {
        int shown = Math.min(FRONT_SHOWN, rows.size());
        List<Integer> some = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            some.add(rows.get(i * (rows.size() - 1) / Math.max(1, shown - 1)));
        }
        return some;
    }

    private double value(String column, int row) {
        return candidates.numberColumn(column).getDouble(row);
    }

    private static String size(double pages) {
        double amount = pages * Geometry.DEFAULT.pageSize() / 1024;
        int unit = 0;
        for (; amount >= 1024; unit++) {
            amount /= 1024;
        }
        return pages == 0 ? "0" : Numbers.brief(amount) + UNITS.get(unit);
    }
}
