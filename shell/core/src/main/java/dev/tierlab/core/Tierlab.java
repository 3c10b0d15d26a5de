package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.core.internal.files.Resources;
import dev.tierlab.core.internal.plugins.Catalogue;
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
import dev.tierlab.core.internal.saving.Outputs;
import dev.tierlab.core.internal.saving.SavedTable;
import dev.tierlab.core.internal.tables.CatalogueColumns;
import dev.tierlab.core.internal.tables.ResultColumns;
import dev.tierlab.core.internal.traces.TraceLoader;
import dev.tierlab.engine.policy.PolicyType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The workbench: the plugins that were found, the traces read so far, and the means to run experiments. */
public final class Tierlab implements AutoCloseable {
    private final Catalogue catalogue;
    private final TraceLoader traces;
    private final CellRunner runner;

    private Tierlab(Builder builder) {
        catalogue = Catalogue.load(builder.pluginPaths, builder.listener);
        traces = new TraceLoader(catalogue, builder.listener);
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
        return withCaveats(replayInSilence(experiment));
    }

    Outcome withCaveats(Outcome outcome) {
        Caveats.of(outcome.results()).forEach(traces.listener()::notice);
        return outcome;
    }

    /** For one of several rounds, whose caveats are told together. */
    Outcome replayInSilence(Experiment experiment) {
        new Systems(catalogue).check(experiment.cells());

        experiment.inputs().forEach(trace -> traces.watch(trace.source()));
        Outputs outputs = experiment.outputs();
        if (outputs.files().isEmpty()) {
            return runner.run(experiment.cells(), Journal.NONE);
        }
        outputs.check(experiment.inputs());
        try (JournalFile kept = JournalFile.beside(outputs.files().get(0))) {
            Outcome outcome = runner.run(experiment.cells(), kept.journal());
            outputs.write(new SavedTable(
                    experiment.title(),
                    ResultColumns.perCell(outcome.results()),
                    Provenance.of(experiment, this).sections()));
            if (outcome.failures().isEmpty()) {
                kept.markSpent();
            }
            return outcome;
        }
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
        try (catalogue) {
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
