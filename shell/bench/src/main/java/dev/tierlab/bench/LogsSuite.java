package dev.tierlab.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Logs of the shapes that strain a reader, at a usual size and at ten times that, converted with a heap of 512 MiB. */
record LogsSuite(Scratch scratch) implements Suite {
    private interface Lines {
        void write(Writer out, int size) throws IOException;
    }

    private record Shape(String name, int size, Lines lines) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape(
                    "strace: %,d processes, no exit lines",
                    50_000, (out, size) -> {
                        openFiles(out, 100);
                        for (int pid = 2; pid < size + 2; pid++) {
                            out.write("1 fork() = " + pid + "\n" + pid + " write(3, \"\", 9) = 9\n");
                        }
                    }),
            new Shape(
                    "strace: %,d renames of a folder with as many files",
                    20_000, (out, size) -> {
                        openFiles(out, size);
                        for (int i = 0; i < size; i++) {
                            out.write(i % 2 == 0 ? "1 rename(\"/d\", \"/e\") = 0\n" : "1 rename(\"/e\", \"/d\") = 0\n");
                        }
                    }),
            new Shape(
                    "strace: %,d descriptors and as many forks",
                    20_000, (out, size) -> {
                        openFiles(out, size);
                        for (int pid = 2; pid < size + 2; pid++) {
                            out.write("1 fork() = " + pid + "\n" + pid + " close(" + (pid + 1) + ") = 0\n");
                            out.write(pid + " execve(\"/a\", [], []) = 0\n" + pid + " exit_group(0) = ?\n");
                        }
                    }),
            new Shape(
                    "MobiGen: %,d lines",
                    2_000_000, (out, size) -> {
                        int perThread = size / 10;
                        for (int i = 0; i < size; i++) {
                            out.write(i / perThread + " " + i % perThread * 50L + " pwrite 40 " + i % 9973 * 4096
                                    + " 4096\n");
                        }
                    }));

    @Override
    public void run(Printout report) throws IOException {
        report.heading("Logs of ten times the size, converted with -Xmx512m");
        for (Shape shape : SHAPES) {
            Path usual = write(shape, shape.size());
            Path large = write(shape, 10 * shape.size());
            double[] seconds = Stopwatch.inTurn(1, () -> convert(usual), () -> convert(large));
            report.line(
                    "%s: %.1f s against %.1f s, %.1f times as long",
                    String.format(Locale.ROOT, shape.name(), 10 * shape.size()),
                    seconds[1],
                    seconds[0],
                    seconds[1] / seconds[0]);
            Files.delete(usual);
            Files.delete(large);
        }
    }

    private Path write(Shape shape, int size) throws IOException {
        Path file = scratch.file(size + ".log");
        try (Writer out = Files.newBufferedWriter(file)) {
            shape.lines().write(out, size);
        }
        return file;
    }

    private void convert(Path log) {
        scratch.run("env", "JAVA_OPTS=-Xmx512m", Scratch.TIERLAB, "convert", log, "-o", scratch.file("log.tlb"));
    }

    private static void openFiles(Writer out, int count) throws IOException {
        for (int number = 3; number < count + 3; number++) {
            out.write("1 open(\"/d/f" + number + "\", O_WRONLY) = " + number + "\n");
            out.write("1 write(" + number + ", \"\", 9) = 9\n");
        }
    }
}
