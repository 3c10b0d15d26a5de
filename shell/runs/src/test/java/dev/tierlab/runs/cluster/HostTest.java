package dev.tierlab.runs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.base.Amount;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.runs.Rig;
import dev.tierlab.runs.Workbench;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.runs.sweep.Journal;
import dev.tierlab.runs.sweep.MemoryBudget;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.TraceSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tasks are threads here. A replay stays at a gate until the test has seen where every task has come to rest. */
@Timeout(value = 2, unit = TimeUnit.MINUTES)
class HostTest {
    private static final List<String> READ = new CopyOnWriteArrayList<>();
    private static final AtomicInteger AT_THE_GATE = new AtomicInteger();
    private static final AtomicInteger SHORTAGES = new AtomicInteger();
    private static volatile CountDownLatch gate;

    @AutoClose
    private final Workbench workbench = Rig.open();

    private final List<FutureTask<BatchReport>> tasks = new ArrayList<>();

    @TempDir
    Path folder;

    private record Counted(String name) implements TraceSource {
        @Override
        public String stamp() {
            return "";
        }

        @Override
        public void sendTo(TraceSink sink, Geometry geometry, TraceLoader loader) {
            READ.add(name);
            sink.read(0, sink.file("f"), 0, 1000 * 4096);
        }
    }

    @PolicyInfo(name = "gated")
    public static final class Gated implements Replacement {
        public Gated(Cache cache) throws InterruptedException {
            AT_THE_GATE.incrementAndGet();
            gate.await();
            if (SHORTAGES.getAndDecrement() > 0) {
                throw new OutOfMemoryError();
            }
        }

        @Override
        public void hit(int page) {}

        @Override
        public void insert(int page) {}

        @Override
        public void remove(int page) {}

        @Override
        public int evict() {
            throw new AssertionError("the cache holds the whole trace");
        }
    }

    @BeforeEach
    void shutTheGate() {
        workbench.catalogue().define(Gated.class);
        READ.clear();
        AT_THE_GATE.set(0);
        SHORTAGES.set(0);
        gate = new CountDownLatch(1);
    }

    @ParameterizedTest(name = "room for {0} traces and {1} cells, tasks on {2}: {3} read and {4} run")
    @CsvSource({"1, 3, a a a, 1, 3", "1, 2, a a a, 1, 2", "3, 3, a b c, 3, 3", "2, 3, a b c, 2, 2", "0, 0, a a b, 1, 1"
    })
    void tasksShareTheirTracesAndOneBudget(int traces, int cells, String names, int read, int running)
            throws Exception {
        Host host = hostWithRoomFor(traces, cells);

        for (String name : names.split(" ")) {
            startUntilItRests(host, name);
        }

        assertThat(READ).hasSize(read);
        assertThat(AT_THE_GATE).hasValue(running);
        finishWithNoFailure();
        assertThat(READ).containsExactly(Stream.of(names.split(" ")).distinct().toArray(String[]::new));
    }

    @Test
    void aLaterJobFindsItsTraceLoaded() throws Exception {
        Host host = hostWithRoomFor(1, 1);
        gate.countDown();

        for (int job = 0; job < 2; job++) {
            assertThat(task(host, "a").call()).isInstanceOf(BatchReport.Replayed.class);
        }

        assertThat(READ).containsExactly("a");
    }

    @Test
    void tasksThatRunOutOfMemoryTogetherAreRunAgainAlone() throws Exception {
        Host host = hostWithRoomFor(2, 2);
        // A sweep tries each cell twice by itself.
        SHORTAGES.set(4);

        startUntilItRests(host, "a");
        startUntilItRests(host, "b");

        finishWithNoFailure();
        assertThat(AT_THE_GATE).hasValue(6);
    }

    private Host hostWithRoomFor(int traces, int cells) {
        PreparedCell cell = PreparedCell.of(cell("sample"), workbench.traces());
        READ.clear();
        return new Host(new MemoryBudget(traces * cell.trace().heapBytes() + cells * cell.estimatedBytes()));
    }

    private static Cell cell(String trace) {
        return Rig.cell(new Counted(trace), "gated", Amount.percent(100), Rig.PLAIN);
    }

    /** Each has a shipment of its own, as the tasks of different jobs do. */
    private Callable<BatchReport> task(Host host, String trace) {
        List<Cell> cells = List.of(cell(trace));
        Equipment equipment = new Equipment(workbench.catalogue(), cells, notice -> {});
        Shipment shipment =
                SerializationUtils.roundtrip(new Shipment("driver", equipment, new Wording(Map.of()), Journal.NONE));
        return () -> host.replay(shipment, Batch.split(cells, 1).get(0), folder);
    }

    /** Returns once its cell is at the gate, or it waits for memory. */
    private void startUntilItRests(Host host, String trace) throws InterruptedException {
        int before = AT_THE_GATE.get();
        FutureTask<BatchReport> task = new FutureTask<>(task(host, trace));
        tasks.add(task);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        while (AT_THE_GATE.get() == before && !task.isDone() && !waitsForMemory(thread)) {
            Thread.sleep(1);
        }
    }

    private static boolean waitsForMemory(Thread thread) {
        List<String> calls = Stream.of(thread.getStackTrace())
                .map(StackTraceElement::getMethodName)
                .toList();
        return calls.contains("wait") && !calls.contains("awaitIdle");
    }

    private void finishWithNoFailure() throws Exception {
        gate.countDown();
        for (FutureTask<BatchReport> task : tasks) {
            assertThat(task.get())
                    .isInstanceOfSatisfying(
                            BatchReport.Replayed.class,
                            report -> assertThat(report.results()).hasSize(1));
        }
    }
}
