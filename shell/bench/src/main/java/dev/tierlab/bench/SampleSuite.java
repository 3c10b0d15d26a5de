package dev.tierlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A long generated trace, estimated from 1% of its pages and replayed whole, as whole processes. */
record SampleSuite(Scratch scratch, long requests) implements Suite {
    private static final List<String> POLICIES = List.of("lru", "arc", "lirs", "s3-fifo");
    private static final List<String> MEASURES = List.of("miss_ratio", "storage_writes", "io_time_us");

    private static final String SCRIPT = """
            def box = hierarchy('box') { dram size: 1_000_000.pages }
            def trace = Generator.zipf(10_000_000, 0.9).writeShare(0.3).syncEvery(1000).requests(args[0] as long)
            def results = experiment {
                traces trace
                on box, args[2].split(',').toList()
                if (args[1] == 'sampled') { sample 1.percent }
            }.run()
            results.numberColumns().each { column ->
                column.size().times { println "${results.getString(it, 'policy')} ${column.name()}=${column.getDouble(it)}" }
            }
            """;

    @Override
    public void run(Printout report) throws IOException {
        Path script = Files.writeString(scratch.file("sample.groovy"), SCRIPT);
        report.heading(String.format(
                Locale.ROOT, "%,d accesses to 10 M pages, 30%% of them writes: a 1%% sample against all", requests));
        compare(script, POLICIES.subList(0, 1), report);
        compare(script, POLICIES, report);
    }

    private void compare(Path script, List<String> policies, Printout report) {
        Map<String, Double> estimates = new HashMap<>();
        Map<String, Double> exact = new HashMap<>();
        double[] seconds = Stopwatch.inTurn(
                1,
                () -> replay(script, "sampled", policies, estimates),
                () -> replay(script, "exact", policies, exact));
        report.line(
                "%s: %.1f s against %.1f s, or %.1f times as fast",
                String.join(", ", policies), seconds[0], seconds[1], seconds[1] / seconds[0]);
        for (String policy : policies) {
            for (String measure : MEASURES) {
                String key = policy + " " + measure;
                double truth = exact.getOrDefault(key, Double.NaN);
                report.line(
                        "  %-24s off by %+.2f%%; its interval is %+.2f%% to %+.2f%%",
                        key,
                        percentOff(estimates, key, truth),
                        percentOff(estimates, key + "_low", truth),
                        percentOff(estimates, key + "_high", truth));
            }
        }
    }

    private static double percentOff(Map<String, Double> estimates, String key, double truth) {
        return 100 * (estimates.getOrDefault(key, Double.NaN) / truth - 1);
    }

    private void replay(Path script, String how, List<String> policies, Map<String, Double> values) {
        scratch.run(Scratch.TIERLAB, "run", script, requests, how, String.join(",", policies))
                .lines()
                .filter(line -> line.matches("\\S+ \\w+=\\S+"))
                .map(line -> line.split("=", 2))
                .forEach(pair -> values.put(pair[0], Double.parseDouble(pair[1])));
    }
}
