package dev.tierlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whole processes of Tierlab and of libCacheSim, in turn, on one oracleGeneral file. */
record PeerSuite(ZipfFile zipf, List<Path> peers) implements Suite {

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
        Path trace = zipf.create();
        Path converted = zipf.scratch().file("zipf.tlb");
        zipf.scratch().run(Scratch.TIERLAB, "convert", trace, "-o", converted);
        compare(report, 5, "lru", "100000", trace, converted);
        compare(report, 3, "lru,fifo,clock,arc", "10000,50000,100000,200000", trace);
        Files.delete(converted);
        Files.delete(trace);
    }

    private void compare(Printout report, int rounds, String policies, String sizes, Path trace, Path... converted) {
        List<Path> files = Stream.concat(Stream.of(trace), Stream.of(converted)).toList();
        String[] outputs = new String[files.size() + 1];
        Runnable[] runs = new Runnable[outputs.length];
        Arrays.setAll(
                runs,
                i -> () -> outputs[i] = i < files.size()
                        ? zipf.sim(files.get(i), policies, sizes, "policy,dram_pages,hit_ratio")
                        : zipf.scratch()
                                .run(
                                        peers.get(0),
                                        trace,
                                        "oracleGeneral",
                                        policies,
                                        sizes,
                                        "--ignore-obj-size",
                                        1,
                                        "--num-thread",
                                        2));
        List<Stopwatch.Time> times = Stopwatch.timeInTurn(rounds, runs);
        Stopwatch.Time theirs = times.get(files.size());
        report.line("%s at %s pages: libCacheSim %s", policies, sizes, theirs);
        for (int i = 0; i < files.size(); i++) {
            checkAgreement(ratios(OUR_LINE, outputs[i]), ratios(PEER_LINE, outputs[files.size()]));
            report.line(
                    "  from %-22s %s: %s times as fast; the miss ratios agree",
                    files.get(i).getFileName(), times.get(i), theirs.over(times.get(i)));
        }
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
}
