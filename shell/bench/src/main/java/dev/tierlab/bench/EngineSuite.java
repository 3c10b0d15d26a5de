package dev.tierlab.bench;

import static dev.tierlab.bench.InProcess.CACHE_PAGES;
import static dev.tierlab.bench.InProcess.READS;

import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.workloads.NamedTrace;

/** What the whole engine costs on top of a bare loop, in a fresh JVM and in one that has seen every policy. */
record EngineSuite(InProcess engine) implements Suite {
    private static final int ROUNDS = 7;

    @Override
    public void run(Printout report) {
        report.heading("lru in process, against a bare int[] loop (20 M Zipf reads, 100,000 pages)");
        compare(report, "first in this JVM");
        NamedTrace mixed = InProcess.mixed(100_000, 1.0, 1_000_000);
        engine.policies().forEach(policy -> InProcess.replay(engine.cell(mixed, policy, 10_000)));
        compare(report, "after every other policy");
        PreparedCell reads = engine.cell(READS, "lru", CACHE_PAGES);
        PreparedCell writes = engine.cell(InProcess.MIXED, "lru", CACHE_PAGES);
        double[] seconds = Stopwatch.inTurn(ROUNDS, () -> InProcess.replay(reads), () -> InProcess.replay(writes));
        report.line(
                "%-26s %.3f s, reads alone %.3f s: %.2f of their speed",
                "with 30% writes and syncs", seconds[1], seconds[0], seconds[0] / seconds[1]);
        double bytes = InProcess.bytesForEachAccess(
                requests -> engine.cell(InProcess.mixed(10_000, 1.0, requests), "lru", 1_000));
        report.line("%-26s %.4f bytes", "allocated for each access", bytes);
    }

    private void compare(Printout report, String when) {
        int[] accesses = engine.pagesRead();
        PreparedCell cell = engine.cell(READS, "lru", CACHE_PAGES);
        double[] misses = new double[2];
        double[] seconds = Stopwatch.inTurn(
                ROUNDS,
                () -> misses[0] = BareLru.misses(accesses, cell.trace().pages().count(), CACHE_PAGES),
                () -> misses[1] = InProcess.replay(cell).get(Metric.MISSES));
        if (misses[0] != misses[1]) {
            throw new IllegalStateException("the bare loop has " + misses[0] + " misses, and lru " + misses[1]);
        }
        report.line(
                "%-26s bare %.3f s, engine %.3f s: %.2f of its speed",
                when, seconds[0], seconds[1], seconds[0] / seconds[1]);
    }
}
