package dev.tierlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A long trace against a short one over the same pages, as whole processes with a heap of 512 MiB. */
record LengthSuite(Scratch scratch, long requests) implements Suite {
    private static final String SCRIPT = """
            def box = hierarchy('box') { dram size: 100_000.pages }
            def trace = Generator.zipf(1_000_000, 1.0).requests(args[0] as long)
            def results = experiment { traces trace; on box, 'lru' }.run()
            assert results.longColumn('accesses').get(0) == args[0] as long
            """;

    @Override
    public void run(Printout report) throws IOException {
        Path script = Files.writeString(scratch.file("length.groovy"), SCRIPT);
        double[] seconds =
                Stopwatch.inTurn(1, () -> replay(script, InProcess.REQUESTS), () -> replay(script, requests));
        report.heading(String.format(
                Locale.ROOT, "%,d accesses against 20 M, generated and replayed with -Xmx512m", requests));
        report.line(
                "%.1f s against %.1f s: %.1f times as long for %d times the accesses",
                seconds[1], seconds[0], seconds[1] / seconds[0], requests / InProcess.REQUESTS);
    }

    private void replay(Path script, long count) {
        scratch.run("env", "JAVA_OPTS=-Xmx512m", Scratch.TIERLAB, "run", script, count);
    }
}
