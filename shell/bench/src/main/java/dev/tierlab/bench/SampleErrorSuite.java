package dev.tierlab.bench;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.base.Amount;
import dev.tierlab.base.Feedback;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.runs.Workbench;
import dev.tierlab.runs.cells.AuditScope;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Conditions;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.runs.cells.Sampling;
import dev.tierlab.runs.cells.TierSpec;
import dev.tierlab.runs.cells.WarmUpRule;
import dev.tierlab.workloads.FileSource;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.TraceSource;
import dev.tierlab.workloads.generate.GeneratedSource;
import dev.tierlab.workloads.generate.Popularity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates against exact replays: on generated traces, on ours, and on those in the folder that
 * {@code TIERLAB_PUBLIC_TRACES} names. It counts, and times nothing.
 */
final class SampleErrorSuite implements Suite {
    private static final List<String> ON_DRAM =
            List.of("lru", "arc", "lirs", "s3-fifo", "w-tinylfu", "lhd", "linux", "min", "cflru", "bplru");
    private static final List<String> WITH_NVM = List.of("nbm", "fslru", "frugal");
    private static final List<Amount> CAPACITIES = List.of(Amount.percent(10), Amount.percent(40));
    private static final List<Amount> SHARES = List.of(Amount.percent(1), Amount.percent(10));
    private static final int SEEDS = 4;
    private static final long FLUSH_PERIOD_US = 30_000_000;
    private static final List<Metric> MEASURES = List.of(
            Metric.MISS_RATIO,
            Metric.STORAGE_READS,
            Metric.STORAGE_WRITES,
            Metric.IO_TIME_US,
            Metric.NVM_BYTES_WRITTEN);

    /** The estimate is null if it was refused, and the whole trace may then not have been replayed. */
    private record Trial(
            Cell cell,
            Amount share,
            @Nullable Measurements whole,
            @Nullable Measurements estimate) {
        Measurements given() {
            return Objects.requireNonNull(estimate);
        }

        double exact(Metric metric) {
            return Objects.requireNonNull(whole).get(metric);
        }

        double error(Metric metric) {
            return Math.abs(given().get(metric) / exact(metric) - 1);
        }

        Measurements.Range range(Metric metric) {
            return Objects.requireNonNull(given().ranges().get(metric));
        }

        boolean holds(Metric metric) {
            return range(metric).low() <= exact(metric)
                    && exact(metric) <= range(metric).high();
        }
    }

    @Override
    public void run(Printout report) throws IOException {
        List<Trial> trials = new ArrayList<>();
        try (Workbench workbench = Workbench.open(List.of(), Feedback.ofNotices(notice -> {}), 1, null)) {
            report.heading(
                    "Estimates against exact replays: how many cells were not refused, and then for each of "
                            + MEASURES.stream().map(Metric::column).collect(Collectors.joining(", "))
                            + ", in percent: intervals that hold the exact value, median error, worst error, median half-width");
            for (TraceSource trace : traces()) {
                // A loader of its own lets go of the trace and its samples.
                TraceLoader loader = new TraceLoader(
                        workbench.catalogue(), workbench.traces().feedback());
                try {
                    List<Trial> found = trialsOf(NamedTrace.of(trace), loader);
                    print(report, found, trial -> trace.name() + ", " + trial.share());
                    trials.addAll(found);
                } catch (BadInputException unreadable) {
                    report.line("left out: %s", unreadable.getMessage());
                }
            }
        }
        report.heading("By policy");
        print(report, trials, trial -> trial.cell().policy().toString());
        report.heading("By sample");
        print(report, trials, trial -> trial.share().toString());
    }

    private static List<TraceSource> traces() throws IOException {
        List<TraceSource> traces = new ArrayList<>(List.of(
                new GeneratedSource(new Popularity.Zipf(300_000, 0.7), 1_000_000, 0.3, 100, 0, 1),
                new GeneratedSource(new Popularity.Zipf(1_000_000, 1.0), 1_000_000, 0.3, 100, 0, 1)));
        List<Path> folders = new ArrayList<>(List.of(Scratch.CHECKOUT.resolve("traces")));
        Stream.ofNullable(System.getenv("TIERLAB_PUBLIC_TRACES")).map(Path::of).forEach(folders::add);
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file ->
                                Files.isRegularFile(file) && !file.toString().matches(".*(\\.md|\\.sh|measured\\.csv)"))
                        .sorted()
                        .map(FileSource::of)
                        .forEach(traces::add);
            }
        }
        return traces;
    }

    private static List<Trial> trialsOf(NamedTrace trace, TraceLoader loader) {
        boolean timed = loader.load(trace.source(), Geometry.DEFAULT).events().hasTimes();
        long flushUs = timed ? FLUSH_PERIOD_US : 0;
        List<Trial> trials = new ArrayList<>();
        for (String policy : Stream.concat(ON_DRAM.stream(), WITH_NVM.stream()).toList()) {
            for (Amount capacity : CAPACITIES) {
                Measurements exact = null;
                for (Amount share : SHARES) {
                    for (int seed = 1; seed <= SEEDS; seed++) {
                        Cell sampled = cell(trace, policy, capacity, flushUs, new Sampling(share, seed));
                        Measurements estimate = estimate(sampled, loader);
                        if (exact == null && estimate != null) {
                            exact = InProcess.replay(
                                    PreparedCell.of(cell(trace, policy, capacity, flushUs, null), loader));
                        }
                        trials.add(new Trial(sampled, share, exact, estimate));
                    }
                }
            }
        }
        return trials;
    }

    private static @Nullable Measurements estimate(Cell cell, TraceLoader loader) {
        try {
            return InProcess.replay(PreparedCell.of(cell, loader));
        } catch (BadInputException refused) {
            return null;
        }
    }

    private static Cell cell(
            NamedTrace trace, String policy, Amount capacity, long flushUs, @Nullable Sampling sampling) {
        List<TierSpec> tiers =
                new ArrayList<>(List.of(new TierSpec(Device.Kind.VOLATILE, Variant.of("dram"), null, false)));
        if (WITH_NVM.contains(policy)) {
            tiers.add(new TierSpec(Device.Kind.PERSISTENT, Variant.of("pcm"), null, false));
        }
        return new Cell(
                trace,
                Variant.of(policy),
                new HierarchySpec("bench", tiers, Variant.of(HierarchySpec.USUAL_STORAGE), Variant.of("optane-m10")),
                capacity,
                new Conditions(flushUs, WarmUpRule.NONE, Geometry.DEFAULT, 1, AuditScope.NONE, false, false, sampling));
    }

    private static void print(Printout report, List<Trial> trials, Function<Trial, String> label) {
        Map<String, List<Trial>> groups =
                trials.stream().collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()));
        groups.forEach((name, all) -> {
            List<Trial> given =
                    all.stream().filter(trial -> trial.estimate() != null).toList();
            String figures =
                    MEASURES.stream().map(metric -> figures(given, metric)).collect(Collectors.joining());
            report.line("%-44s %5d of %5d%s", name, given.size(), all.size(), given.isEmpty() ? "" : figures);
        });
    }

    /** Where the exact value is 0, there is no relative error, and nothing to miss. */
    private static String figures(List<Trial> given, Metric metric) {
        List<Trial> trials =
                given.stream().filter(trial -> trial.exact(metric) > 0).toList();
        if (trials.isEmpty()) {
            return String.format(Locale.ROOT, " |%23s", "");
        }
        double[] errors = trials.stream()
                .mapToDouble(trial -> trial.error(metric))
                .sorted()
                .toArray();
        double[] widths = trials.stream()
                .mapToDouble(trial ->
                        (trial.range(metric).high() - trial.range(metric).low()) / trial.exact(metric))
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                " | %5.1f %4.1f %6.1f %4.1f",
                100.0 * trials.stream().filter(trial -> trial.holds(metric)).count() / trials.size(),
                100 * errors[errors.length / 2],
                100 * errors[errors.length - 1],
                50 * widths[widths.length / 2]);
    }
}
