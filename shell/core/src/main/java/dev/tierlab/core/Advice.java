package dev.tierlab.core;

import dev.tierlab.core.internal.advice.AdviceText;
import dev.tierlab.core.internal.advice.Allowance;
import dev.tierlab.core.internal.advice.Objectives;
import dev.tierlab.core.internal.advice.Standings;
import dev.tierlab.core.internal.advice.Verdict;
import dev.tierlab.core.internal.analysis.Goal;
import dev.tierlab.core.internal.analysis.Rows;
import dev.tierlab.core.internal.run.Caveats;
import dev.tierlab.core.internal.tables.Drawable;
import dev.tierlab.core.internal.tables.TextTable;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** What an {@link Advisor} found. Its tables have the same columns, with a row for a policy on a split. */
public final class Advice implements Drawable {
    private final Results results;
    private final ResultTable candidates;
    private final Standings standings;
    private final AdviceText text;

    Advice(Results results, Allowance allowance, Goal goal, String setting) {
        this.results = results;
        candidates = results.with(Objectives.columns(results, allowance, goal));
        standings = new Standings(candidates, goal);
        text = new AdviceText(candidates, standings, setting);
    }

    /** One row: the best for the goal. */
    public ResultTable best() {
        return rows("best", List.of(standings.best()));
    }

    /** One row: the least NVM that gives 90% of what the best gains over having none. */
    public ResultTable enough() {
        return rows("least NVM that is enough", List.of(standings.enough()));
    }

    /** The best for each amount of NVM, from the least to the most. */
    public ResultTable byNvm() {
        return rows("best for each amount of NVM", standings.bestByNvm());
    }

    /** The Pareto front of time, energy, flash wear and NVM wear, best first. */
    public ResultTable front() {
        return rows("Pareto front", standings.front());
    }

    /** All that were tried, best first. */
    public ResultTable candidates() {
        return rows("candidates", standings.all());
    }

    /** Every measure of every candidate. */
    public Results results() {
        return results;
    }

    /** What to buy, in a few lines. */
    public String verdict() {
        return text.setting() + "\n\n" + new Verdict(candidates, standings).render(TextTable.ANY_WIDTH)
                + Caveats.unseenIo(results.outcome().results()).stream()
                        .map(warning -> "\nThe " + warning + ".\n")
                        .collect(Collectors.joining());
    }

    OptionalInt nvmWorthTrying() {
        return standings.nvmWorthTrying();
    }

    @Internal
    @Override
    public String draw(int width) {
        return text.render(width);
    }

    @Override
    public String toString() {
        return draw(TextTable.ANY_WIDTH);
    }

    private ResultTable rows(String what, List<Integer> rows) {
        return candidates.step("advice for " + standings.goal() + ": " + what, Rows.copy(candidates.columns(), rows));
    }
}
