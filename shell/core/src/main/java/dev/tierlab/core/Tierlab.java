package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.core.internal.files.FileUse;
import dev.tierlab.core.internal.files.Resources;
import dev.tierlab.core.internal.files.Workspace;
import dev.tierlab.core.internal.plugins.Catalogue;
import dev.tierlab.core.internal.plugins.Plugin;
import dev.tierlab.core.internal.portrait.Aspect;
import dev.tierlab.core.internal.portrait.Workloads;
import dev.tierlab.core.internal.run.Caveats;
import dev.tierlab.core.internal.run.CellRunner;
import dev.tierlab.core.internal.run.Cluster;
import dev.tierlab.core.internal.run.Journal;
import dev.tierlab.core.internal.run.JournalFile;
import dev.tierlab.core.internal.run.Outcome;
import dev.tierlab.core.internal.run.Systems;
import dev.tierlab.core.internal.run.ThreadRunner;
import dev.tierlab.core.internal.saving.SavedTable;
import dev.tierlab.core.internal.tables.CatalogueColumns;
import dev.tierlab.core.internal.tables.ResultColumns;
import dev.tierlab.core.internal.traces.TraceLoader;
import dev.tierlab.engine.policy.PolicyType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The workbench: the plugins that were found, the traces read so far, and the means to run experiments. */
public final class Tierlab implements AutoCloseable {
    private final Catalogue catalogue;
    private final TraceLoader traces;
    private final CellRunner runner;
    private final Workspace workspace;

    private Tierlab(Builder builder) {
        catalogue = Catalogue.load(builder.pluginPaths, builder.listener);
        traces = new TraceLoader(catalogue, builder.listener);
        workspace = new Workspace(builder.listener::notice);
        for (Plugin plugin : catalogue.plugins()) {
            workspace.note(new FileUse(plugin.file().path(), FileUse.Role.PLUGIN));
        }
        try {
            runner = builder.sparkMaster == null
                    ? new ThreadRunner(catalogue, traces, builder.listener, builder.threads)
                    : Cluster.find("--spark").connect(builder.sparkMaster, catalogue, traces, builder.listener);
        } catch (RuntimeException e) {
            catalogue.close();
            throw e;
        }
    }

    /** With the built-in plugins, on all cores, and silent. */
    public static Tierlab open() {
        return builder().open();
    }

    public static Builder builder() {
        return new Builder();
    }

    public static String version() {
        return Resources.text(Tierlab.class, "version.txt").strip();
    }

    /**
     * Checks the whole experiment, then replays its cells.
     *
     * @throws BadInputException before any cell runs, if anything is amiss
     * @throws FailedCellsException after all cells have run, if any failed
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Results run(Experiment experiment) {
        Results results = new Results(experiment, replay(experiment), this);
        if (!results.failures().isEmpty()) {
            throw new FailedCellsException(results);
        }
        return results;
    }

    /** A device by name, as the start of a variant to {@link #define(Device) define}. */
    public Device device(String name) {
        return catalogue.devices().get(name);
    }

    /** Adds a device that no plugin offers, or replaces one that was added this way. */
    public Choice define(Device device) {
        if (!PolicyType.isUsableName(device.name())) {
            throw new BadInputException(
                    "a device cannot be named '" + device.name() + "'; use no spaces, commas, colons or equals signs");
        }
        catalogue.devices().define(device.name(), device);
        return Choice.of(device.name());
    }

    /** Adds a policy class that no plugin offers, or replaces one that was added this way. */
    public Choice define(Class<?> policyClass) {
        PolicyType policy = PolicyType.of(policyClass);
        catalogue.policies().define(policy.name(), policy);
        return Choice.of(policy.name());
    }

    /** The main figures of each trace, a row for each. */
    public Table stats(Trace... some) {
        Stream.of(some).forEach(trace -> trace.source().inputs().forEach(workspace::note));
        return Table.create("Traces", new Workloads(List.of(some), traces).columns(Aspect.SUMMARY::of));
    }

    public Table policies() {
        return Table.create("Policies", CatalogueColumns.policies(catalogue));
    }

    public Table devices() {
        return Table.create("Devices", CatalogueColumns.devices(catalogue));
    }

    public Table formats() {
        return Table.create("Trace formats", CatalogueColumns.formats(catalogue));
    }

    /** As {@link #run}, without making a {@link Table}, whose first use scans the class path. */
    @Internal
    public Outcome replay(Experiment experiment) {
        return replay(experiment, outcome -> save(experiment, outcome));
    }

    /** Leaves the saving to the caller. Until that is done, the outputs stay locked and the finished cells kept. */
    @Internal
    public Outcome replay(Experiment experiment, Consumer<Outcome> saving) {
        return replayInSilence(experiment, outcome -> saving.accept(withCaveats(outcome)));
    }

    Outcome withCaveats(Outcome outcome) {
        workspace.noteRun(!outcome.failures().isEmpty());
        Caveats.of(outcome.results()).forEach(traces.listener()::notice);
        return outcome;
    }

    /** For one of several rounds, whose caveats are told together. */
    Outcome replayInSilence(Experiment experiment) {
        return replayInSilence(experiment, outcome -> {});
    }

    private Outcome replayInSilence(Experiment experiment, Consumer<Outcome> saving) {
        new Systems(catalogue).check(experiment.cells());
        experiment.cells().stream()
                .flatMap(cell -> cell.hierarchy().replaced().stream())
                .distinct()
                .forEach(traces.listener()::notice);
        experiment.inputs().forEach(trace -> traces.watch(trace.source()));
        return workspace
                .plan(experiment.filesRead(), experiment.filesWritten())
                .call(() -> replayKeepingCells(experiment, saving));
    }

    private Outcome replayKeepingCells(Experiment experiment, Consumer<Outcome> saving) {
        List<Path> files = experiment.outputs().files();
        try (JournalFile kept = files.isEmpty() ? null : JournalFile.beside(files.get(0))) {
            Outcome outcome = runner.run(experiment.cells(), kept == null ? Journal.NONE : kept.journal());
            experiment.inputs().stream()
                    .filter(this::hasChanged)
                    .forEach(
                            trace -> traces.listener()
                                    .notice(
                                            trace.fullName()
                                                    + ": the trace changed during the run, so its rows are of what it held when it was read"));
            saving.accept(outcome);
            if (kept != null && outcome.failures().isEmpty()) {
                kept.markSpent();
            }
            return outcome;
        }
    }

    private boolean hasChanged(Trace trace) {
        try {
            return traces.hasChanged(trace.source());
        } catch (BadInputException gone) {
            return true;
        }
    }

    private void save(Experiment experiment, Outcome outcome) {
        if (!experiment.outputs().files().isEmpty()) {
            Provenance provenance = Provenance.of(experiment, outcome, this);
            SavedTable table =
                    new SavedTable(experiment.title(), ResultColumns.perCell(outcome.results()), provenance.sections());
            experiment.outputs().save(format -> table, provenance.saver());
        }
    }

    @Internal
    public Workspace workspace() {
        return workspace;
    }

    @Internal
    public Catalogue catalogue() {
        return catalogue;
    }

    @Internal
    public TraceLoader traces() {
        return traces;
    }

    @Override
    public void close() {
        try (catalogue;
                workspace) {
            runner.close();
        }
    }

    /** Settings for a workbench. */
    public static final class Builder {
        private final List<Path> pluginPaths = new ArrayList<>();
        private Listener listener = new Listener() {};
        private int threads = Runtime.getRuntime().availableProcessors();
        private @Nullable String sparkMaster;

        private Builder() {}

        /** Also loads this plugin jar, or the jars in this folder. */
        public Builder plugins(Path path) {
            pluginPaths.add(path);
            return this;
        }

        /** How many cells run at once. The results do not depend on it. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new BadInputException("the number of threads must be 1 or more, not " + count);
            }
            threads = count;
            return this;
        }

        /** Replays cells on the Apache Spark cluster at this master URL. It needs the optional Spark module. */
        public Builder spark(String master) {
            sparkMaster = master;
            return this;
        }

        public Builder listener(Listener newListener) {
            listener = newListener;
            return this;
        }

        public Tierlab open() {
            return new Tierlab(this);
        }
    }
}
