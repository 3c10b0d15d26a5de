package dev.tierlab.cli.options;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.cli.terminal.Console;
import dev.tierlab.core.FrontEnd;
import dev.tierlab.core.Simulation;
import dev.tierlab.core.Tierlab;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tech.tablesaw.columns.Column;

/**
 * The columns that an option asks for. Plugins name their counters during a replay, so some can only be judged after
 * it.
 */
public record ColumnNames(List<String> names) {
    private static final Set<String> OF_AN_FTL =
            Set.of("erases", "switch_merges", "full_merges", "ftl_page_copies", "ftl_time_us", "write_amplification");

    /** Refuses a name that no counter can have, and a slip for a usual column unless a user's plugin could count it. */
    public void checkBeforeReplay(Tierlab lab, Simulation simulation) {
        if (names.isEmpty()) {
            return;
        }
        List<String> usual = namesOf(simulation.possibleColumns());
        boolean onlyBuiltIn = new FrontEnd(lab)
                .catalogue().plugins().stream().allMatch(plugin -> plugin.file().isBuiltIn());
        for (String name : names) {
            if (simulation.isBounded() && !usual.contains(name)) {
                throw Names.unknown("column", name, usual);
            }
            if (simulation.cannotEstimate(name)) {
                throw new BadInputException("a sample cannot give the column " + name + "; leave out one or the other");
            }
            Optional<BadInputException> lack = lack(name, simulation);
            if (onlyBuiltIn && lack.isPresent()) {
                throw lack.get();
            }
            boolean slip = onlyBuiltIn && Names.closest(name, usual).isPresent();
            if (!usual.contains(name) && (slip || !name.matches("[a-z][a-z0-9_]*"))) {
                throw Names.unknown("column", name, usual);
            }
        }
    }

    /** Points out a column that these drives can never move. */
    public void noteIdleOnes(Simulation simulation, Console console) {
        names.stream()
                .filter(name -> OF_AN_FTL.contains(name) && !simulation.hasController())
                .findFirst()
                .ifPresent(
                        name -> console.notice(
                                simulation.lacksCacheDriveFor("cache")
                                        ? "these drives have no FTL, so " + name
                                                + " never moves; try --storage nand-bast"
                                                + (name.endsWith("_merges") ? "" : " or nand-page")
                                        : name
                                                + " is of storage and swap, which have no FTL; the cache drive's columns start with cache_"));
    }

    /** If a name is unknown, reports it and returns none, so that the usual columns keep what the replay found. */
    public List<Column<?>> among(List<Column<?>> columns, Simulation simulation, Console console) {
        List<String> known = namesOf(columns);
        for (String name : names) {
            if (!known.contains(name)) {
                console.exitWith(
                        console.fail(lack(name, simulation).orElseGet(() -> Names.unknown("column", name, known))));
                console.notice("using the usual columns instead");
                return List.of();
            }
        }
        return names.stream()
                .<Column<?>>map(name -> columns.get(known.indexOf(name)))
                .toList();
    }

    private static Optional<BadInputException> lack(String name, Simulation simulation) {
        if (simulation.lacksClockFor(name)) {
            return Optional.of(new BadInputException("the column " + name + " needs a clock; add --clock"));
        }
        if (simulation.lacksCacheDriveFor(name)) {
            return Optional.of(new BadInputException("the column " + name + " needs a cache drive; add --cache SIZE"));
        }
        if (simulation.lacksZramFor(name)) {
            return Optional.of(new BadInputException("the column " + name + " needs zram; add --zram SIZE"));
        }
        if (simulation.lacksSampleFor(name)) {
            return Optional.of(new BadInputException("the column " + name + " needs a sample; add --sample 1%"));
        }
        if (simulation.lacksCxlFor(name)) {
            return Optional.of(new BadInputException("the column " + name + " needs a CXL tier; add --cxl SIZE"));
        }
        return simulation.lacksOsFor(name)
                ? Optional.of(
                        new BadInputException("the column " + name + " needs an operating system; add --os linux-ext4"))
                : Optional.empty();
    }

    static List<String> namesOf(List<Column<?>> columns) {
        return columns.stream().map(Column::name).toList();
    }
}
