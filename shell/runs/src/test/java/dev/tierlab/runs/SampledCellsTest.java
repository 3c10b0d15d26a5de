package dev.tierlab.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import dev.tierlab.api.policy.Tier;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.base.Amount;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.TraceBuilder;
import dev.tierlab.runs.cells.AuditScope;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Conditions;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.runs.cells.Sampling;
import dev.tierlab.runs.cells.WarmUpRule;
import dev.tierlab.runs.estimate.Estimator;
import dev.tierlab.runs.provenance.ExperimentRecord;
import dev.tierlab.runs.sweep.Journal;
import dev.tierlab.runs.sweep.JournalFile;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.TraceSource;
import dev.tierlab.workloads.generate.GeneratedSource;
import dev.tierlab.workloads.generate.Popularity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampledCellsTest {
    private static final Workbench WORKBENCH = Rig.open();
    private static final Sampling TENTH = new Sampling(Amount.percent(10), 1);
    private static final Amount FIFTH = Amount.percent(20);
    private static final TraceSource SKEWED =
            new GeneratedSource(new Popularity.Zipf(60_000, 0.9), 150_000, 0.3, 50, 100, 1);

    /** Each round reads a new page of one file, and does something to the only page of another. */
    private record Rounds(List<Operation> onTheHotPage) implements TraceSource {
        static final int COUNT = 20_000;
        static final AtomicInteger LOADED_WHOLE = new AtomicInteger();

        @Override
        public String name() {
            return "rounds";
        }

        @Override
        public String stamp() {
            return "";
        }

        @Override
        public void sendTo(TraceSink sink, Geometry geometry, TraceLoader loader) {
            LOADED_WHOLE.addAndGet(sink instanceof TraceBuilder ? 1 : 0);
            int cold = sink.file("cold");
            int hot = sink.file("hot");
            for (long round = 0; round < COUNT; round++) {
                sink.read(round, cold, round * 4096, 4096);
                for (Operation op : onTheHotPage) {
                    sink.request(op, round, hot, 0, op == Operation.SYNC || op == Operation.DELETE ? 0 : 4096);
                }
            }
        }
    }

    /** FIFO, which asks where its pages lie only once it has seen many. */
    @PolicyInfo(name = "late")
    public static final class Late implements Replacement {
        private final Cache cache;
        private final PageList queue;

        public Late(Cache cache) {
            this.cache = cache;
            queue = new PageList(cache.pageCount());
        }

        @Override
        public void hit(int page) {}

        @Override
        public int evict() {
            return queue.removeFirst();
        }

        @Override
        public void insert(int page) {
            queue.addLast(page);
            if (page == 2000) {
                cache.counter("place").add(cache.numberOf(page));
            }
        }

        @Override
        public void remove(int page) {
            queue.remove(page);
        }
    }

    /** FIFO, which stores each write at once. */
    @PolicyInfo(name = "through")
    public static final class Through implements Policy {
        private final Tier dram;
        private final PageList queue;

        public Through(Cache cache) {
            dram = cache.dram();
            queue = new PageList(cache.pageCount());
        }

        @Override
        public void read(int page) {
            if (!dram.holds(page)) {
                if (dram.isFull()) {
                    dram.drop(queue.removeFirst());
                }
                dram.fetch(page);
                queue.addLast(page);
            }
            dram.serve(page);
        }

        @Override
        public void write(int page) {
            read(page);
            dram.store(page);
        }

        @Override
        public void sync(int page) {}

        @Override
        public void remove(int page) {
            queue.remove(page);
        }
    }

    @AfterAll
    static void close() {
        WORKBENCH.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lru", "arc", "min", "none"})
    void theEstimateIsNearTheExactValueAndItsRangeHoldsIt(String policy) {
        Measurements exact = measure(cell(SKEWED, policy, FIFTH, null));
        Measurements estimate = measure(cell(SKEWED, policy, FIFTH, TENTH));

        for (Metric metric : List.of(Metric.MISS_RATIO, Metric.STORAGE_WRITES, Metric.IO_TIME_US)) {
            Measurements.Range range = Objects.requireNonNull(estimate.ranges().get(metric));
            assertThat(estimate.get(metric)).isCloseTo(exact.get(metric), withinPercentage(5));
            assertThat(exact.get(metric)).isBetween(range.low(), range.high());
            assertThat(range.high() - range.low()).isLessThan(0.25 * exact.get(metric));
        }
    }

    @Test
    void aMeasureIsMissingJustWhereASampleIsDeclaredNotToGiveIt() {
        Measurements estimate = measure(cell(SKEWED, "lru", FIFTH, TENTH));

        assertThat(Stream.of(Metric.values()).filter(metric -> !Double.isNaN(estimate.get(metric))))
                .containsExactlyElementsOf(
                        Stream.of(Metric.values()).filter(Estimator::gives).toList())
                .doesNotContain(Metric.SYNC_LATENCY_P99_US, Metric.AT_RISK_MAX_BYTES, Metric.NVM_FRAME_WRITES_MAX);
    }

    @Test
    void accessesAndSyncsAreExactAfterAnyWarmUp() {
        for (WarmUpRule warmUp :
                List.of(new WarmUpRule.Count(40_001), new WarmUpRule.Share(FIFTH), new WarmUpRule.Time(3_000_050))) {
            Measurements exact = measure(Rig.cell(SKEWED, "lru", FIFTH, conditions(0, warmUp, null)));
            Measurements estimate = measure(Rig.cell(SKEWED, "lru", FIFTH, conditions(0, warmUp, TENTH)));

            assertThat(estimate.get(Metric.ACCESSES)).isEqualTo(exact.get(Metric.ACCESSES));
            assertThat(estimate.get(Metric.SYNCS)).isEqualTo(exact.get(Metric.SYNCS));
            assertThat(estimate.get(Metric.MISSES)).isCloseTo(exact.get(Metric.MISSES), withinPercentage(5));
        }
    }

    /** The hot page is in the sample with some of these seeds, and not with others. */
    @ParameterizedTest
    @CsvSource({
        "WRITE, SYNC, 0, STORAGE_WRITES",
        "WRITE, READ, 7, STORAGE_WRITES",
        "WRITE, DELETE, 0, MISSES",
        "WRITE, PUNCH, 0, MISSES",
        "READ, DIRECT_WRITE, 0, MISSES",
        "READ, DIRECT_WRITE, 0, STORAGE_READS",
        "DIRECT_READ, DIRECT_READ, 0, STORAGE_READS",
        "READ, READ, 0, MISSES"
    })
    void oneHotPageDoesNotSwingACount(Operation first, Operation second, long flushPeriodUs, Metric metric) {
        TraceSource trace = new Rounds(List.of(first, second));
        double exact = measure(Rig.cell(trace, "lru", FIFTH, conditions(flushPeriodUs, WarmUpRule.NONE, null)))
                .get(metric);

        List<PreparedCell> cells = Stream.of(1, 2, 3, 4, 5, 6)
                .map(seed -> conditions(flushPeriodUs, WarmUpRule.NONE, new Sampling(Amount.percent(40), seed)))
                .map(conditions -> PreparedCell.of(Rig.cell(trace, "lru", FIFTH, conditions), WORKBENCH.traces()))
                .toList();

        assertThat(cells.stream()
                        .map(cell -> cell.trace().totals().reads()
                                        + cell.trace().totals().writes()
                                > Rounds.COUNT))
                .contains(true, false);
        assertThat(cells)
                .allSatisfy(cell -> assertThat(
                                cell.run(cell.replay()).measurements().get(metric))
                        .isCloseTo(exact, withinPercentage(3)));
    }

    @Test
    void aPolicyThatWritesHotPagesThroughIsFoundOut() {
        WORKBENCH.catalogue().define(Through.class);

        assertThat(measure(cell(SKEWED, "through", FIFTH, TENTH)).get(Metric.STORAGE_WRITES))
                .isEqualTo(measure(cell(SKEWED, "through", FIFTH, null)).get(Metric.STORAGE_WRITES));
    }

    @Test
    void withNvmATraceWhoseSyncsAreOfOnePageIsRefused() {
        Cell cell = new Cell(
                NamedTrace.of(new Rounds(List.of(Operation.WRITE, Operation.SYNC))),
                Variant.of("lru"),
                Rig.hierarchy(Variant.of("nand"), Rig.DRAM, Rig.NVM),
                FIFTH,
                conditions(0, WarmUpRule.NONE, TENTH));

        assertThatThrownBy(() -> measure(cell)).hasMessageContaining("a few pages carry most of the synced writes");
    }

    @Test
    void neitherTheReplayNorItsProvenanceLoadsTheWholeTrace() {
        List<Cell> cells = List.of(cell(new Rounds(List.of()), "lru", FIFTH, TENTH));
        int before = Rounds.LOADED_WHOLE.get();

        Rig.replay(WORKBENCH, cells);

        assertThat(ExperimentRecord.of(cells, 0, WORKBENCH.traces()).get("trace rounds"))
                .containsKey("sample_content_sha256");
        assertThat(Rounds.LOADED_WHOLE).hasValue(before);
    }

    @Test
    void theRowGivesTheFullCacheAndTheReplayHasAScaledOne() {
        Cell cell = cell(SKEWED, "lru", Amount.pages(5000), TENTH);

        assertThat(PreparedCell.of(cell, WORKBENCH.traces()).machine().dramPages())
                .isEqualTo(500);
        assertThat(Rig.replay(WORKBENCH, List.of(cell)).get(0).dramPages()).isEqualTo(5000);
    }

    @Test
    void aPolicyOfBlocksGetsWholeBlocks() {
        TraceSource loop = new GeneratedSource(new Popularity.Loop(64 * 1000), 64 * 1000, 1, 0, 0, 1);

        PreparedCell cell =
                PreparedCell.of(cell(loop, "bplru", FIFTH, new Sampling(Amount.percent(40), 1)), WORKBENCH.traces());

        assertThat(cell.trace().pages().count())
                .isEqualTo(64 * cell.trace().fileOrder().count());
    }

    @Test
    void aLogThatIsWrittenBackLateGetsWholeBlocksFromTheStart() {
        Cell cell = new Cell(
                NamedTrace.of(SKEWED),
                new Variant("nvlog", Map.of("expire_s", "100000")),
                Rig.hierarchy(Variant.of("nand"), Rig.DRAM, Rig.NVM),
                FIFTH,
                conditions(0, WarmUpRule.NONE, TENTH));

        assertThatThrownBy(() -> measure(cell)).hasMessageContaining("whole blocks are sampled");
    }

    @Test
    void aPolicyThatLooksAtNeighboursUnforeseenFails() {
        WORKBENCH.catalogue().define(Late.class);

        Outcome outcome = WORKBENCH.runner().run(List.of(cell(SKEWED, "late", FIFTH, TENTH)), Journal.NONE);

        assertThat(outcome.failures())
                .singleElement()
                .satisfies(failure -> assertThat(failure.message()).contains("call cache.blocks() in its constructor"));
    }

    @Test
    void aSweepGoesOnFromEstimatesOfTheSameSampleAlone(@TempDir Path folder) {
        List<Cell> cells = Stream.of(TENTH, new Sampling(Amount.percent(10), 2), null)
                .map(sampling -> cell(SKEWED, "lru", FIFTH, sampling))
                .toList();
        try (JournalFile kept = JournalFile.beside(folder.resolve("r.csv"))) {
            WORKBENCH.runner().run(cells.subList(0, 1), kept.journal());
        }
        AtomicInteger replayed = new AtomicInteger();

        try (JournalFile kept = JournalFile.beside(folder.resolve("r.csv"))) {
            Journal journal = new Journal(true, kept.journal().earlier(), (key, value) -> replayed.incrementAndGet());
            List<CellResult> results = WORKBENCH.runner().run(cells, journal).results();

            assertThat(replayed).hasValue(2);
            assertThat(results.get(0).measurements().ranges())
                    .isEqualTo(measure(cells.get(0)).ranges());
        }
    }

    @ParameterizedTest
    @CsvSource({"'1,read,f,-4096,1', is negative", "',read,f,0,1', time", "'1,read,f,0,5000000000', over the limit"})
    void aBadRequestIsRefusedThoughItIsNotSampled(String row, String why, @TempDir Path folder) {
        TraceSource trace = Rig.csv(folder, "0,read,f,0,1\n".repeat(300) + row + "\n");

        assertThatThrownBy(() -> measure(cell(trace, "lru", FIFTH, new Sampling(Amount.percent(0.001), 1))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(":302", why);
    }

    private static Cell cell(TraceSource trace, String policy, Amount capacity, @Nullable Sampling sampling) {
        return Rig.cell(trace, policy, capacity, conditions(0, WarmUpRule.NONE, sampling));
    }

    private static Conditions conditions(long flushPeriodUs, WarmUpRule warmUp, @Nullable Sampling sampling) {
        return new Conditions(flushPeriodUs, warmUp, Geometry.DEFAULT, 1, AuditScope.NONE, false, false, sampling);
    }

    private static Measurements measure(Cell cell) {
        return Rig.measure(WORKBENCH, cell);
    }
}
