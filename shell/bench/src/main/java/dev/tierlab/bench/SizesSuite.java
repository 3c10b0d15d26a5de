package dev.tierlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whole runs of lru at 64 sizes, against one at a single size. */
record SizesSuite(ZipfFile zipf) implements Suite {
    private static final int SIZES = 64;
    private static final String COLUMNS = "dram_pages,hits,misses,storage_reads,total_time_us,energy_uj";

    @Override
    public void run(Printout report) throws IOException {
        report.heading("lru at 64 sizes against 100,000 pages alone, as whole processes (20 M Zipf reads)");
        Path trace = zipf.create();
        compare(report, "10,000 to 640,000 in even steps", trace, step -> 10_000 * (step + 1));
        compare(report, "100 to 510,000 in even ratios", trace, step ->
                (int) Math.round(100 * Math.pow(1000, step / 51.0)));
        Files.delete(trace);
    }

    private void compare(Printout report, String title, Path trace, IntUnaryOperator pagesAt) {
        String sizes =
                IntStream.range(0, SIZES).map(pagesAt).mapToObj(String::valueOf).collect(Collectors.joining(","));
        String[] outputs = {"", ""};
        List<Stopwatch.Time> times = Stopwatch.timeInTurn(
                3,
                () -> outputs[0] = zipf.sim(trace, "lru", sizes, COLUMNS),
                () -> outputs[1] = zipf.sim(trace, "lru", String.valueOf(InProcess.CACHE_PAGES), COLUMNS));
        if (!outputs[0].lines().toList().containsAll(outputs[1].lines().toList())) {
            throw new IllegalStateException("this row is not among those of all sizes:\n" + outputs[1]);
        }
        report.line(
                "%-32s %s against %s: %s times as long",
                title, times.get(0), times.get(1), times.get(0).over(times.get(1)));
    }
}
