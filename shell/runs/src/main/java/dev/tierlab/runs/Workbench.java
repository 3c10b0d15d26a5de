package dev.tierlab.runs;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.Feedback;
import dev.tierlab.base.files.FileUse;
import dev.tierlab.base.files.OutputPlan;
import dev.tierlab.base.files.Saver;
import dev.tierlab.base.files.Workspace;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.catalogue.loading.Plugin;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.cells.Systems;
import dev.tierlab.runs.cluster.Cluster;
import dev.tierlab.runs.cluster.ClusterRunner;
import dev.tierlab.runs.provenance.ExperimentRecord;
import dev.tierlab.runs.results.Caveats;
import dev.tierlab.runs.results.ResultColumns;
import dev.tierlab.runs.sweep.Bounds;
import dev.tierlab.runs.sweep.CellRunner;
import dev.tierlab.runs.sweep.Journal;
import dev.tierlab.runs.sweep.JournalFile;
import dev.tierlab.runs.sweep.ThreadRunner;
import dev.tierlab.tables.Lineage;
import dev.tierlab.tables.Sheet;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.RemoteFiles;
import dev.tierlab.workloads.TraceLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plugins that were found, the traces read so far, the files in use, and somewhere to replay cells. */
public record Workbench(Catalogue catalogue, TraceLoader traces, Workspace workspace, CellRunner runner, int threads)
        implements AutoCloseable {
    /** With no master, cells are replayed on this machine. */
    public static Workbench open(List<Path> pluginPaths, Feedback feedback, int threads, @Nullable String master) {
        Catalogue catalogue = Catalogue.load(pluginPaths, feedback.notices());
        TraceLoader traces = new TraceLoader(catalogue, feedback);
        Workspace workspace = new Workspace(feedback.notices());
        for (Plugin plugin : catalogue.plugins()) {
            workspace.note(new FileUse(plugin.file().path(), FileUse.Role.PLUGIN));
        }
        try {
            CellRunner runner = master == null
                    ? new ThreadRunner(traces, threads, Heap.bytes())
                    : new ClusterRunner(RemoteFiles.fromSparkModule(Cluster.class, "--spark"), master, traces);
            return new Workbench(catalogue, traces, workspace, runner, threads);
        } catch (RuntimeException e) {
            catalogue.close();
            throw e;
        }
    }

    public Systems systems() {
        return new Systems(catalogue);
    }

    public void notice(String message) {
        traces.feedback().notice(message);
    }

    /** The plan's own files, and these outputs besides. */
    public OutputPlan filesOf(Plan plan, List<FileUse> moreOutputs) {
        return workspace.plan(plan.filesRead(), plan.filesWritten(moreOutputs));
    }

    /** Call it with the plan's {@link #filesOf files} locked. The finished cells are kept until the saving is done. */
    public <T> T replay(Plan plan, Function<Outcome, T> saving) {
        plan.traces().forEach(trace -> traces.watch(trace.source()));
        List<Path> files = plan.outputs().files();
        try (JournalFile kept = files.isEmpty() ? null : JournalFile.beside(files.get(0))) {
            Outcome outcome = runner.run(plan.cells(), kept == null ? Journal.NONE : kept.journal());
            for (NamedTrace trace : plan.traces()) {
                if (hasChanged(trace)) {
                    notice(trace.fullName()
                            + ": the trace changed during the run, so its rows are of what it held when it was read");
                }
            }
            T saved = saving.apply(outcome);
            if (kept != null && outcome.failures().isEmpty()) {
                kept.markSpent();
            }
            return saved;
        }
    }

    /** The bounds of these cells, which are found on this machine even if the cells are replayed on a cluster. */
    public Bounds bounds(List<Cell> cells) {
        return new Bounds(cells, traces, threads);
    }

    /** Ends a run, which may have taken several replays, with what its reader must know. */
    public void conclude(Outcome outcome) {
        workspace.noteRun(!outcome.failures().isEmpty());
        Caveats.of(outcome.results()).forEach(this::notice);
        Caveats.unscaledParameters(outcome.results(), catalogue).forEach(this::notice);
    }

    /** The table of results. Its lineage takes a checksum of every trace. */
    public Sheet sheet(Plan plan, Outcome outcome) {
        int failed = outcome.failures().size();
        Lineage lineage =
                Lineage.of(ExperimentRecord.of(plan.cells(), failed, traces), new Saver(workspace, failed > 0));
        return new Sheet(plan.title(), ResultColumns.perCell(outcome.results()), lineage);
    }

    @Override
    public void close() {
        try (catalogue;
                workspace) {
            runner.close();
        }
    }

    private boolean hasChanged(NamedTrace trace) {
        try {
            return traces.hasChanged(trace.source());
        } catch (BadInputException gone) {
            return true;
        }
    }
}
