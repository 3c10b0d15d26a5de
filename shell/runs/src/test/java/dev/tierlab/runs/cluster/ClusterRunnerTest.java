package dev.tierlab.runs.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import dev.tierlab.base.Amount;
import dev.tierlab.base.Feedback;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.Metric;
import dev.tierlab.runs.Rig;
import dev.tierlab.runs.Workbench;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.sweep.CellRunner;
import dev.tierlab.runs.sweep.Journal;
import dev.tierlab.workloads.FileSource;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceSource;
import dev.tierlab.workloads.generate.GeneratedSource;
import dev.tierlab.workloads.generate.Popularity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterRunnerTest {
    private final List<String> notices = new ArrayList<>();
    private final LocalCluster cluster = new LocalCluster();

    @AutoClose
    private final Workbench workbench = Workbench.open(List.of(), Feedback.ofNotices(notices::add), 2, null);

    @TempDir
    Path folder;

    /** No plugin offers it, so it reaches an executor only in the shipment. */
    @PolicyInfo(name = "stubborn")
    public static final class Stubborn implements Replacement {
        public Stubborn(Cache cache) {}

        @Override
        public void hit(int page) {}

        @Override
        public void insert(int page) {
            throw new IllegalStateException("no room");
        }

        @Override
        public void remove(int page) {}

        @Override
        public int evict() {
            return 0;
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "3, 4", "64, 6"})
    void theOutcomeIsThatOfThreadsInTheSameOrderHoweverTheCellsAreBatched(int cores, int batches) {
        List<Cell> cells = new ArrayList<>(Rig.cells("lru", "fifo", "clock"));
        Collections.swap(cells, 1, 4);
        cluster.cores = cores;

        Outcome outcome = run(cells, Journal.NONE);

        assertThat(outcome.results()).map(CellResult::cell).isEqualTo(cells);
        assertThat(outcome).isEqualTo(workbench.runner().run(cells, Journal.NONE));
        assertThat(cluster.submitted).hasSize(batches);
        assertThat(cluster.jobIsOpen).isFalse();
    }

    @Test
    void anOperatingSystemAndItsSettingsReachTheExecutors() {
        Cell plain = Rig.cell(
                Rig.csv(folder, "0,size,f,0,99999\n0,read,f,0,1\n1,write,f,0,1\n2,sync,f,0,0\n"),
                "mglru",
                Amount.pages(9),
                Rig.PLAIN);
        Variant ext4 = Variant.of("linux-ext4");
        List<Cell> cells = Stream.of(ext4, ext4.with("read_ahead", "0"), Variant.of("linux-f2fs"))
                .map(os -> Rig.under(os, plain))
                .toList();

        Outcome outcome = run(cells, Journal.NONE);

        assertThat(outcome).isEqualTo(workbench.runner().run(cells, Journal.NONE));
        assertThat(outcome.results()).map(CellResult::measurements).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void aPolicyThatThrowsFailsItsOwnCellsWithTheSameWordsAsOnThreads() {
        List<Cell> cells = Rig.cells(workbench.catalogue().define(Stubborn.class), "lru");

        Outcome outcome = run(cells, Journal.NONE);
        Outcome local = workbench.runner().run(cells, Journal.NONE);

        assertThat(outcome.results()).hasSize(2).isEqualTo(local.results());
        assertThat(outcome.failures())
                .map(Outcome.Failure::message)
                .hasSize(2)
                .allMatch(message -> message.contains("no room"))
                .isEqualTo(
                        local.failures().stream().map(Outcome.Failure::message).toList());
    }

    @Test
    void aDeviceThatNoPluginOffersIsShippedWithItsFiguresAndItsController() {
        Catalogue catalogue = workbench.catalogue();
        catalogue.define(
                catalogue.devices().get("nand-bast").with("write_us", 900).named("slow"));
        NamedTrace trace = NamedTrace.of(new GeneratedSource(new Popularity.Uniform(500), 2000, 1, 0, 0, 1));
        HierarchySpec slow = Rig.hierarchy(Variant.of("slow"), Rig.DRAM);
        List<Cell> cells = List.of(new Cell(trace, Variant.of("lru"), slow, Amount.pages(2), Rig.PLAIN));

        List<CellResult> results = run(cells, Journal.NONE).results();

        assertThat(results).isEqualTo(Rig.replay(workbench, cells));
        assertThat(results.get(0).measurements().get(Metric.ERASES)).isPositive();
    }

    @Test
    void badInputOnAnExecutorIsBadInputOnTheDriverAndEndsTheJob() {
        TraceSource trace = Rig.csv(folder, "0,read,a,0,1\n1,read,a,many,1\n");
        List<Cell> cells = List.of(Rig.cell(trace, "lru", Amount.pages(1), Rig.PLAIN));

        assertThatThrownBy(() -> run(cells, Journal.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(trace.name(), "many");
        assertThat(cluster.submitted).hasSize(1);
        assertThat(cluster.jobIsOpen).isFalse();
    }

    @Test
    void aNoticeIsGivenOnceThoughEveryBatchOfTheTraceHasIt() {
        TraceSource trace = Rig.csv(folder, "0,read,a,0,1\n");
        cluster.cores = 2;

        run(
                Stream.of("lru", "fifo")
                        .map(policy -> Rig.cell(trace, policy, Amount.pages(1), Rig.PLAIN))
                        .toList(),
                Journal.NONE);

        assertThat(cluster.submitted).hasSize(2);
        assertThat(notices).singleElement().asString().contains("read as csv");
    }

    @Test
    void noticesComeInOrderAndAsFewAsOnThreadsWithThePathsThatWereTyped() throws IOException {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < 52; i++) {
            Path file = Files.writeString(folder.resolve(i + ".txt"), "1\n2\n");
            Path typed = Path.of("").toAbsolutePath().relativize(file);
            cells.add(Rig.cell(FileSource.of(typed), "lru", Amount.pages(1), Rig.PLAIN));
        }
        try (Workbench other = Workbench.open(List.of(), Feedback.ofNotices(notices::add), 2, null)) {
            Rig.replay(other, cells);
        }
        List<String> local = List.copyOf(notices);
        notices.clear();

        try (CellRunner runner = new ClusterRunner(cluster, "local", workbench.traces())) {
            runner.run(cells, Journal.NONE);
            runner.run(cells, Journal.NONE);
        }

        assertThat(notices).hasSize(51).isEqualTo(local);
    }

    @Test
    void aDeviceWhoseControllerCannotBeSentStopsOnlyTheCellsThatUseIt() {
        workbench.catalogue().define(Device.storage("own").controlledBy((device, media) -> {
            throw new AssertionError();
        }));
        Cell plain = Rig.cells("lru").get(0);
        Cell own = new Cell(
                plain.trace(), plain.policy(), Rig.hierarchy(Variant.of("own"), Rig.DRAM), plain.capacity(), Rig.PLAIN);

        assertThat(run(List.of(plain), Journal.NONE).results()).hasSize(1);
        assertThatThrownBy(() -> run(List.of(own), Journal.NONE)).hasMessageContaining("move the device to a plugin");
    }

    @Test
    void aPipeIsRefusedSinceEachExecutorWouldGetAPartOfIt() {
        Cell cell = Rig.cell(FileSource.of(Path.of("/dev/fd/63")), "lru", Amount.pages(1), Rig.PLAIN);

        try (CellRunner runner = new ClusterRunner(cluster, "local-cluster[2,1,1024]", workbench.traces())) {
            assertThatThrownBy(() -> runner.run(List.of(cell), Journal.NONE))
                    .hasMessageContaining("cannot share a pipe");
        }
    }

    @Test
    void adviceOnTheHeapNamesSparksSettingUnlessExecutorsAreThreads() {
        assertThat(Wording.ofHeapAt("local[2]").apply(Heap.limit())).isEqualTo(Heap.limit());
        assertThat(Wording.ofHeapAt("local-cluster[2,1,1024]").apply(Heap.limit()))
                .containsPattern("JAVA_OPTS=-Dspark.executor.memory=\\d+g");
    }

    @Test
    void theJournalOfARunOnThreadsSparesItsCellsAndGainsOnlyTheOthers() {
        Map<String, Measurements> earlier = new ConcurrentHashMap<>();
        Map<String, Measurements> added = new HashMap<>();
        workbench.runner().run(Rig.cells("lru"), new Journal(true, Map.of(), earlier::put));
        List<Cell> cells = Rig.cells("lru", "fifo");

        Outcome outcome = run(cells, new Journal(true, earlier, added::put));

        assertThat(outcome.results()).isEqualTo(Rig.replay(workbench, cells));
        assertThat(notices).containsExactly("kept 2 of 4 cells from an earlier run");
        assertThat(earlier).hasSize(2);
        assertThat(added).hasSize(2);
        assertThat(added.keySet()).doesNotContainAnyElementsOf(earlier.keySet());
    }

    @Test
    void aClusterThatGivesUpEndsTheRunAndWhatHadFinishedIsInTheJournal() {
        Map<String, Measurements> added = new HashMap<>();
        cluster.tasksBeforeGivingUp = 1;

        assertThatThrownBy(() -> run(Rig.cells("lru"), new Journal(true, Map.of(), added::put)))
                .hasMessage("an executor was lost");
        assertThat(added).hasSize(1);
        assertThat(cluster.jobIsOpen).isFalse();
    }

    private Outcome run(List<Cell> cells, Journal journal) {
        try (CellRunner runner = new ClusterRunner(cluster, "local", workbench.traces())) {
            return runner.run(cells, journal);
        }
    }

    /** Replays the batches on the caller's thread, the last one first. Only bytes pass either way. */
    private final class LocalCluster implements Cluster {
        int cores = 1;
        int tasksBeforeGivingUp = Integer.MAX_VALUE;
        boolean jobIsOpen;
        final List<Batch> submitted = new ArrayList<>();

        @Override
        public int connect(String master) {
            return cores;
        }

        @Override
        public Job submit(Shipment shipment, List<Batch> batches, Consumer<BatchReport> arrivals) {
            Shipment received = SerializationUtils.roundtrip(shipment);
            submitted.addAll(batches);
            Collections.reverse(submitted);
            submitted.stream()
                    .limit(tasksBeforeGivingUp)
                    .map(batch -> received.replay(SerializationUtils.roundtrip(batch), folder))
                    .forEach(report -> arrivals.accept(SerializationUtils.roundtrip(report)));
            jobIsOpen = true;
            return new Job() {
                /** The runner asks only while it waits, and no more reports will come. */
                @Override
                public void check() {
                    throw new IllegalStateException("an executor was lost");
                }

                @Override
                public void close() {
                    jobIsOpen = false;
                }
            };
        }

        @Override
        public void close() {}
    }
}
