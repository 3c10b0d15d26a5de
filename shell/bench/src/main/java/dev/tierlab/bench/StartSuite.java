package dev.tierlab.bench;

import java.nio.file.Path;

/** A short command from start to end, against a JVM that does nothing. */
record StartSuite(Scratch scratch) implements Suite {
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
    }
}
