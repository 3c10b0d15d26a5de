package dev.tierlab.bench;

import dev.tierlab.api.trace.Operation;
import dev.tierlab.engine.trace.Requests;
import dev.tierlab.workloads.FileSource;
import dev.tierlab.workloads.NamedTrace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reading native CSV into the form that is replayed, against a program that only counts its lines. */
record CsvSuite(InProcess engine, Scratch scratch) implements Suite {
    @Override
    public void run(Printout report) throws IOException {
        Path file = scratch.file("zipf.csv");
        long lines = write(file);
        List<Stopwatch.Time> times = Stopwatch.timeInTurn(5, () -> read(file), () -> scratch.run("wc", "-l", file));
        report.heading(
                String.format(Locale.ROOT, "Reading %,d lines of native CSV (%,d MiB)", lines, Files.size(file) >> 20));
        report.line(
                "%s, or %.1f M lines a second; wc -l %s: %s times as long",
                times.get(0),
                lines / times.get(0).clock() / 1e6,
                times.get(1),
                times.get(0).over(times.get(1)));
        Files.delete(file);
    }

    /** A workbench of its own each time, so that nothing is remembered. */
    private static void read(Path file) {
        new InProcess().load(NamedTrace.of(FileSource.of(file)));
    }

    /** The mixed workload, spread over 16 files with paths of a usual length, and with a new time on every line. */
    private long write(Path file) throws IOException {
        long lines = 0;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,op,file,offset,size\n");
            for (Requests requests = engine.load(InProcess.MIXED).requests(); requests.next(); lines++) {
                long micros = 1_000_000 + 37 * lines;
                String time = micros / 1_000_000 + "."
                        + Long.toString(1_000_000 + micros % 1_000_000).substring(1);
                String rest = requests.op() == Operation.SYNC
                        ? ",,"
                        : "/data/app/table" + requests.offset() / 4096 % 16 + ".db," + requests.offset() + ","
                                + requests.size();
                out.write(time + "," + requests.op() + "," + rest + "\n");
            }
        }
        return lines;
    }
}
