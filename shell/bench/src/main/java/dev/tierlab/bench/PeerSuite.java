package dev.tierlab.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Whole processes of Tierlab and of libCacheSim, in turn, on one oracleGeneral file. */
record PeerSuite(InProcess engine, Scratch scratch, List<Path> peers) implements Suite {
    private static final int RECORD_BYTES = 24;

    /** The peer prints four decimals. */
    private static final double TOLERANCE = 0.0001;

    private static final Pattern PEER_LINE = Pattern.compile("(\\w+) cache size +(\\d+),.*? miss ratio ([\\d.]+)");
    private static final Pattern OUR_LINE = Pattern.compile("(?m)^(\\w+),(\\d+),([\\d.]+)$");

    @Override
    public void run(Printout report) throws IOException {
        report.heading("Whole processes against libCacheSim (20 M Zipf reads in oracleGeneral format)");
        if (peers.isEmpty()) {
            report.line("skipped: give the path of a cachesim binary");
            return;
        }
        Path trace = scratch.file("zipf.oracleGeneral.bin");
        write(trace);
        compare(report, "lru at 100,000 pages", 5, trace, "lru", "100000");
        compare(report, "16 cells on 2 threads", 3, trace, "lru,fifo,clock,arc", "10000,50000,100000,200000");
        Files.delete(trace);
    }

    private void compare(Printout report, String title, int rounds, Path trace, String policies, String sizes) {
        Object[] ours = {
            Scratch.TIERLAB,
            "sim",
            "--trace",
            trace,
            "--policy",
            policies,
            "--dram",
            sizes.replace(",", "p,") + "p",
            "--threads",
            2,
            "--format",
            "csv",
            "--columns",
            "policy,dram_pages,hit_ratio"
        };
        Object[] theirs = {
            peers.get(0), trace, "oracleGeneral", policies, sizes, "--ignore-obj-size", 1, "--num-thread", 2
        };
        String[] outputs = {"", ""};
        double[] seconds =
                Stopwatch.inTurn(rounds, () -> outputs[0] = scratch.run(ours), () -> outputs[1] = scratch.run(theirs));
        checkAgreement(ratios(OUR_LINE, outputs[0]), ratios(PEER_LINE, outputs[1]));
        report.line(
                "%-22s Tierlab %.2f s, libCacheSim %.2f s: %.1f times as fast; the miss ratios agree",
                title, seconds[0], seconds[1], seconds[1] / seconds[0]);
    }

    private static Map<String, Double> ratios(Pattern line, String output) {
        Map<String, Double> ratios = new TreeMap<>();
        line.matcher(output)
                .results()
                .forEach(m ->
                        ratios.put(m.group(1).toLowerCase(Locale.ROOT) + " " + m.group(2), Double.valueOf(m.group(3))));
        return ratios;
    }

    private static void checkAgreement(Map<String, Double> ourHits, Map<String, Double> theirMisses) {
        boolean agree = !ourHits.isEmpty()
                && ourHits.entrySet().stream()
                        .allMatch(cell -> Math.abs(1 - cell.getValue() - theirMisses.getOrDefault(cell.getKey(), -1.0))
                                <= TOLERANCE);
        if (!agree) {
            throw new IllegalStateException(
                    "our hit ratios " + ourHits + " do not fit the peer's miss ratios " + theirMisses);
        }
    }

    private void write(Path trace) throws IOException {
        ByteBuffer records = ByteBuffer.allocate(RECORD_BYTES * 100_000).order(ByteOrder.LITTLE_ENDIAN);
        int[] pages = engine.pagesRead();
        try (FileChannel out = FileChannel.open(trace, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            for (int i = 0; i < pages.length; i++) {
                // Scattered ids, as in real traces, so that neither tool's hash table is flattered.
                long id = ((pages[i] + 1L) * 0x9E3779B97F4A7C15L) & ((1L << 40) - 1);
                records.putInt(i / 10_000).putLong(id).putInt(4096).putLong(-1);
                if (!records.hasRemaining() || i == pages.length - 1) {
                    records.flip();
                    while (records.hasRemaining()) {
                        out.write(records);
                    }
                    records.clear();
                }
            }
        }
    }
}
