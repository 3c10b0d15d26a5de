package dev.tierlab.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** A short command from start to end, against a JVM that does nothing. */
record StartSuite(Scratch scratch, List<Path> releases) implements Suite {
    /** The least that a Java program can do. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }

    @Override
    public void run(Printout report) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path jar = Scratch.CHECKOUT.resolve("shell/bench/target/classes");
        Path trace = Scratch.CHECKOUT.resolve("traces/messenger.csv.zst");
        double[] seconds = Stopwatch.inTurn(
                7,
                () -> scratch.run(Scratch.TIERLAB, "sim", "--trace", trace, "--policy", "lru", "--dram", "10%"),
                () -> scratch.run(java, "-cp", jar, Empty.class.getName()),
                () -> scratch.runUntil(
                        "tierlab>",
                        "script",
                        "-qec",
                        "stty cols 100 rows 40; TERM=xterm exec \"$TIERLAB\"",
                        "/dev/null"));
        report.heading("Starting, against an empty JVM");
        report.line("an empty JVM              %.3f s", seconds[1]);
        report.line("sim on messenger.csv.zst  %.2f s: %.0f times as long", seconds[0], seconds[0] / seconds[1]);
        report.line("the REPL's first prompt   %.2f s: %.0f times as long", seconds[2], seconds[2] / seconds[1]);
        for (Path release : releases) {
            report.heading("Starting, against the checkout " + release.getFileName());
            compare(report, "sim on messenger.csv.zst", release, home -> new Object[] {
                home.resolve("shell/tierlab"), "sim", "--trace", trace, "--policy", "lru", "--dram", "10%"
            });
            compare(report, "the quickstart", release, home ->
                    new Object[] {home.resolve("shell/tierlab"), "run", home.resolve("scripts/quickstart.groovy")});
        }
    }

    /** The first runs, which build and compile, fall outside the median. */
    private void compare(Printout report, String title, Path release, Function<Path, Object[]> command) {
        List<Stopwatch.Time> times = Stopwatch.timeInTurn(
                9, () -> scratch.run(command.apply(Scratch.CHECKOUT)), () -> scratch.run(command.apply(release)));
        report.line(
                "%-25s %s against %s: %s times as fast",
                title, times.get(0), times.get(1), times.get(1).over(times.get(0)));
    }
}
