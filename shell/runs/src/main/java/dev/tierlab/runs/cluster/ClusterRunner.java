package dev.tierlab.runs.cluster;

import dev.tierlab.api.BadInputException;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.sweep.CellRunner;
import dev.tierlab.runs.sweep.Journal;
import dev.tierlab.workloads.FileSource;
import dev.tierlab.workloads.TraceLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The driver's side: sends batches of cells out as the tasks of one job, and gathers what comes back. */
public final class ClusterRunner implements CellRunner {
    private static final long POLL_MS = 100;

    private final Cluster cluster;
    private final String master;
    private final TraceLoader traces;
    private final String id = UUID.randomUUID().toString();

    /** Every task of every job reports what is known of its trace. */
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    public ClusterRunner(Cluster cluster, String master, TraceLoader traces) {
        this.cluster = cluster;
        this.master = master;
        this.traces = traces;
    }

    @Override
    public Outcome run(List<Cell> cells, Journal journal) {
        if (!Cluster.isLocal(master)) {
            cells.stream()
                    .flatMap(Cell::traces)
                    .distinct()
                    .flatMap(trace -> trace.source().files())
                    .forEach(ClusterRunner::refusePipe);
        }
        Equipment equipment = new Equipment(traces.catalogue(), cells, this::tellOnce);
        Shipment shipment = new Shipment(id, equipment, Wording.ofHeapAt(master), journal);
        // Not before the first experiment, so that a mistake early in a script does not wait for a cluster.
        List<Batch> batches = Batch.split(cells, cluster.connect(master));
        Gathering gathering = new Gathering(cells, journal, traces, this::tellOnce);
        String task = "replaying " + cells.size() + " cells on Spark";
        BlockingQueue<BatchReport> arrivals = new LinkedBlockingQueue<>();
        try (Cluster.Job job = cluster.submit(shipment, batches, arrivals::add)) {
            while (!gathering.isComplete()) {
                traces.feedback().progress(task, gathering.fraction());
                BatchReport report = arrivals.poll(POLL_MS, TimeUnit.MILLISECONDS);
                if (report != null) {
                    gathering.add(report);
                } else {
                    job.check();
                }
            }
            Journal.tellKept(gathering.reused(), cells.size(), traces.feedback());
            return gathering.outcome();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            traces.feedback().progress(task, 1);
        }
    }

    @Override
    public void close() {
        cluster.close();
    }

    private static void refusePipe(FileSource file) {
        Path path = Path.of(file.fromAnywhere().path());
        if (path.toString().matches("/dev/(stdin|fd/.*)")
                || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path))) {
            throw new BadInputException(file.path() + ": executors cannot share a pipe; save the trace to a file");
        }
    }

    private void tellOnce(String notice) {
        if (told.add(notice)) {
            traces.relay(notice);
        }
    }
}
