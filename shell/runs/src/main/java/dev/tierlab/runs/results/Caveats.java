package dev.tierlab.runs.results;

import dev.tierlab.api.device.Figure;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.UnseenIo;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.WarmUpRule;
import dev.tierlab.workloads.NamedTrace;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader of some results must know, or draw the wrong conclusion from right numbers. Each is said once. */
public record Caveats(List<CellResult> results) {
    /** A smaller saving is not worth a warning. */
    private static final double NOTABLE_SAVING = 0.1;

    private static final int MOST_TRACES_NAMED = 5;

    /** Below this, the usual 7% of spare room is a handful of blocks, and its rounding decides the copies. */
    private static final int FEW_BLOCKS = 64;

    private static final String HOW_TO_FLUSH =
            "; a kernel would flush now and then, as with --flush-every 30s (in a script, flushEvery 30.seconds)";

    private record Contest(NamedTrace trace, long flushPeriodUs, int pages) {
        Contest(CellResult result) {
            this(result.cell().trace(), result.cell().conditions().flushPeriodUs(), result.pages());
        }
    }

    /** How many fewer pages one cell writes than the worst of its rivals. */
    private record Saving(CellResult saver, CellResult worst) {
        static Stream<Saving> among(List<CellResult> rivals) {
            CellResult worst = Collections.max(rivals, Comparator.comparingDouble(Caveats::writes));
            return rivals.stream().map(rival -> new Saving(rival, worst));
        }

        double pages() {
            return writes(worst) - writes(saver);
        }

        boolean isMostlyDeferred() {
            return pages() > NOTABLE_SAVING * writes(worst)
                    && get(saver, Metric.DIRTY_AT_END) - get(worst, Metric.DIRTY_AT_END) > pages() / 2;
        }

        String describe() {
            boolean samePolicy = saver.cell().policy().equals(worst.cell().policy());
            String rival = samePolicy
                    ? "itself on " + worst.dramPages() + "p of DRAM and " + worst.nvmPages() + "p of NVM"
                    : "'" + worst.cell().policy() + "'";
            return "most of the writes that '" + saver.cell().policy() + "' saves over " + rival
                    + " are only put off past the trace's end; see dirty_at_end ("
                    + saver.cell().describe() + ")";
        }
    }

    public static List<String> of(List<CellResult> results) {
        Caveats caveats = new Caveats(results);
        Stream<String> firsts = Stream.of(
                        caveats.estimates(),
                        caveats.deferredWrites(),
                        caveats.nothingToPersist(),
                        caveats.idleZram(),
                        caveats.crampedCacheDrives(),
                        caveats.forgottenStorage(),
                        caveats.unscaledDrives(),
                        caveats.wholeFileEvictions(),
                        caveats.renamedCounters())
                .flatMap(found -> found.limit(1));
        return Stream.concat(unseenIo(results).stream(), firsts).toList();
    }

    /** A line for each of the first few traces that lack some I/O. */
    public static List<String> unseenIo(List<CellResult> results) {
        Set<String> all = new LinkedHashSet<>();
        for (CellResult result : results) {
            UnseenIo.warning("trace " + result.cell().trace().name(), result.unseen())
                    .ifPresent(all::add);
        }
        if (all.size() <= MOST_TRACES_NAMED + 1) {
            return List.copyOf(all);
        }
        String rest = (all.size() - MOST_TRACES_NAMED) + " more traces lack some I/O; stats names them";
        return Stream.concat(all.stream().limit(MOST_TRACES_NAMED), Stream.of(rest))
                .toList();
    }

    /** For each sampled policy of a user's own that has a whole number among its parameters. */
    public static List<String> unscaledParameters(List<CellResult> results, Catalogue catalogue) {
        return results.stream()
                .map(CellResult::cell)
                .filter(cell -> cell.conditions().sampling() != null)
                .map(cell -> catalogue.policy(cell.policy()))
                .filter(policy -> !policy.classes().stream().allMatch(PolicyType::isOurs))
                .flatMap(policy -> policy.parameters().stream()
                        .filter(parameter -> parameter.type() == int.class || parameter.type() == long.class)
                        .filter(parameter -> !parameter.name().equals("seed"))
                        .limit(1)
                        .map(parameter -> "if a parameter of '" + policy.name() + "', such as " + parameter.name()
                                + ", counts pages or accesses, the policy must multiply it by cache.sampleRate()"))
                .distinct()
                .toList();
    }

    /** That the table of latencies lacks some cells, if it does. */
    public static Optional<String> unclocked(List<CellResult> results) {
        long count = results.stream()
                .filter(result -> !result.measurements().hasClock())
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of("the latencies leave out " + Numbers.counted(count, "cell")
                        + " with no clock; to time all, add --clock (in a script, clock())");
    }

    private Stream<String> estimates() {
        return results.stream()
                .flatMap(result -> Stream.ofNullable(result.cell().conditions().sampling()))
                .map(sampling ->
                        "these are estimates from " + sampling.share() + " of the pages; _low and _high are the"
                                + " ends of a 95% interval, and what a sample cannot tell is left empty");
    }

    /** The largest false saving comes first. */
    private Stream<String> deferredWrites() {
        return results.stream()
                .collect(Collectors.groupingBy(Contest::new, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(Saving::among)
                .filter(Saving::isMostlyDeferred)
                .sorted(Comparator.comparingDouble(Saving::pages).reversed())
                .map(Saving::describe);
    }

    private Stream<String> nothingToPersist() {
        Set<NamedTrace> flushed = results.stream()
                .map(CellResult::cell)
                .filter(cell -> cell.conditions().flushPeriodUs() > 0)
                .map(Cell::trace)
                .collect(Collectors.toSet());
        return results.stream()
                .filter(result -> result.nvmPages() > 0
                        && get(result, Metric.SYNCS) == 0
                        && get(result, Metric.AT_RISK_MAX_BYTES) > 0)
                .filter(result -> !result.cell().hierarchy().hasOs()
                        && !flushed.contains(result.cell().trace()))
                .map(result -> "trace " + result.cell().trace().name() + " has no syncs"
                        + (result.cell().conditions().warmUp().equals(WarmUpRule.NONE) ? "" : " after the warm-up")
                        + ", so NVM is only more cache" + (hasTimes(result) ? HOW_TO_FLUSH : ""));
    }

    private Stream<String> idleZram() {
        return results.stream()
                .filter(result -> result.cell().hierarchy().zram() != null
                        && result.measurements().parts().stream()
                                .noneMatch(part -> part.role().equals("swap")))
                .map(result -> "trace " + result.cell().trace().name()
                        + " has no anonymous pages, so zram only takes frames away; give it a memory trace");
    }

    private Stream<String> crampedCacheDrives() {
        return results.stream()
                .filter(result -> result.cell().hierarchy().cache() != null && get(result, Metric.CACHE_ERASES) > 0)
                .flatMap(result -> result.measurements().parts().stream()
                        .filter(part -> part.role().equals("cache"))
                        .map(part -> (long) Math.ceil(part.capacityPages()
                                / result.cell().conditions().geometry().pagesPerBlock()))
                        .filter(blocks -> blocks < FEW_BLOCKS)
                        .map(blocks -> "the cache drive has only " + Numbers.counted(blocks, "block")
                                + ", so its FTL works unlike a real one's; see cache_write_amplification, "
                                + "and scale the blocks down too, as with --pages-per-block 4 ("
                                + result.cell().describe() + ")"));
    }

    private static boolean hasTimes(CellResult result) {
        return !Double.isNaN(result.measurements().intervals().get(0).startSeconds());
    }

    private Stream<String> forgottenStorage() {
        Set<Variant> usual = Set.of(Variant.of(HierarchySpec.USUAL_STORAGE));
        Map<String, Set<Variant>> drives = new LinkedHashMap<>();
        for (CellResult result : results) {
            HierarchySpec hierarchy = result.cell().hierarchy();
            drives.computeIfAbsent(hierarchy.name(), unused -> new LinkedHashSet<>())
                    .add(hierarchy.storage());
        }
        StringJoiner text = new StringJoiner(", ", "the hierarchies differ in their storage too: ", "");
        drives.forEach((name, storage) -> text.add("'" + name + "' has " + storage));
        boolean mixed = drives.containsValue(usual) && !drives.values().stream().allMatch(usual::equals);
        return mixed ? Stream.of(text.toString()) : Stream.empty();
    }

    private Stream<String> unscaledDrives() {
        return results.stream()
                .map(CellResult::cell)
                .filter(cell -> cell.conditions().geometry().pageSize() != Geometry.DEFAULT.pageSize()
                        && Collections.disjoint(
                                cell.hierarchy().storage().settings().keySet(),
                                Set.of(Figure.READ_US, Figure.WRITE_US)))
                .map(cell -> "a drive's times are for a page of any size, and the built-in ones are meant for 4KiB; "
                        + "set your own, as in " + cell.hierarchy().storage() + ":read_us=60:write_us=600");
    }

    private Stream<String> wholeFileEvictions() {
        return results.stream()
                .filter(result -> result.measurements().counters().containsKey(Measurements.EVICTED_WITH_THEIR_FILE))
                .map(result -> "'" + result.cell().policy()
                        + "' loses all of a file's cached pages where the trace drops "
                        + "only some; if its remove() can take one alone, let removesSinglePages() return true");
    }

    private Stream<String> renamedCounters() {
        return results.stream()
                .flatMap(result -> result.measurements().counters().keySet().stream())
                .distinct()
                .filter(ResultColumns.ownNames(results)::contains)
                .map(name -> "the counter '" + name + "' is in the column " + name + "_count, as its name is taken");
    }

    private static double writes(CellResult result) {
        return get(result, Metric.STORAGE_WRITES) + get(result, Metric.SWAP_WRITES);
    }

    private static double get(CellResult result, Metric metric) {
        return result.measurements().get(metric);
    }
}
