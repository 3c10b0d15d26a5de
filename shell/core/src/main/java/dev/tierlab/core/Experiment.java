package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.Amount;
import dev.tierlab.base.Durations;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.runs.Plan;
import dev.tierlab.runs.cells.AuditScope;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Conditions;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.Sampling;
import dev.tierlab.runs.cells.WarmUpRule;
import dev.tierlab.tables.saving.Outputs;
import dev.tierlab.workloads.NamedTrace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Traces × flush periods × capacities × systems, where a system is a policy on a hierarchy. It is immutable data, and
 * each combination, a cell, is an independent replay and a row of the results, in that order.
 */
public final class Experiment {
    private final Plan plan;
    private final List<String> notices;

    private Experiment(Plan plan, List<String> notices) {
        this.plan = plan;
        this.notices = notices;
    }

    public static Builder named(String title) {
        return new Builder(title);
    }

    public String title() {
        return plan.title();
    }

    Plan plan() {
        return plan;
    }

    Experiment with(Plan otherPlan) {
        return new Experiment(otherPlan, notices);
    }

    /** One for each setting that is not used. */
    List<String> notices() {
        return notices;
    }

    @Override
    public String toString() {
        return "experiment '" + title() + "' of " + Numbers.counted(plan.cells().size(), "cell");
    }

    /** Gathers an experiment's parts. Methods that take several values add to those given before. */
    public static final class Builder {
        /** Of its results, and of its row in the table. */
        private static final int LEAST_BYTES_PER_CELL = 2048;

        private record Pairing(HierarchySpec hierarchy, Variant policy) {}

        private final String title;
        private final Set<String> notices = new LinkedHashSet<>();
        private final List<NamedTrace> traces = new ArrayList<>();
        private final List<Amount> capacities = new ArrayList<>();
        private final List<Pairing> systems = new ArrayList<>();
        private final List<Long> flushPeriodsUs = new ArrayList<>();
        private final List<Path> outputs = new ArrayList<>();
        private WarmUpRule warmUp = WarmUpRule.NONE;
        private Geometry geometry = Geometry.DEFAULT;
        private int intervals = 20;
        private boolean syncAtEnd;
        private boolean clock;
        private @Nullable Sampling sampling;
        private AuditScope audit = AuditScope.WHERE_NEEDED;

        private Builder(String title) {
            this.title = title;
        }

        public Builder traces(Trace... more) {
            traces.addAll(Trace.values(List.of(more)));
            return this;
        }

        /** Total sizes of memory. A percentage is of each trace's footprint. */
        public Builder capacities(Size... more) {
            capacities.addAll(Size.values(more));
            return this;
        }

        /** Runs each policy on this hierarchy. */
        public Builder on(Hierarchy hierarchy, Choice... policies) {
            if (policies.length == 0) {
                throw new BadInputException("no policy is named for hierarchy '" + hierarchy.name() + "'");
            }
            notices.addAll(hierarchy.replaced());
            for (HierarchySpec variant : hierarchy.variants()) {
                Choice.variants(List.of(policies)).forEach(policy -> systems.add(new Pairing(variant, policy)));
            }
            return this;
        }

        /** Periods of the periodic flush. Zero, the default, means none. */
        public Builder flushEvery(Duration... periods) {
            Arrays.stream(periods).map(Durations::micros).forEach(flushPeriodsUs::add);
            return this;
        }

        /**
         * Ends each replay with a sync of all files, so that nothing is left dirty in DRAM. It is not among the syncs.
         */
        public Builder syncAtEnd(boolean on) {
            syncAtEnd = on;
            return this;
        }

        /** Times every request, on drives that would not turn the clock on by themselves too. */
        public Builder clock(boolean on) {
            clock = on;
            return this;
        }

        /**
         * Estimates every cell from this share of the pages, in caches scaled to match. The results get the column
         * {@code sample}, and {@code _low} and {@code _high} beside the main measures.
         */
        public Builder sample(Size percent) {
            return sample(percent, Sampling.USUAL_SEED);
        }

        /** The same, with the pages that this seed chooses. */
        public Builder sample(Size percent, long seed) {
            sampling = new Sampling(percent.value(), seed);
            return this;
        }

        public Builder warmUp(WarmUp newWarmUp) {
            warmUp = newWarmUp.rule();
            return this;
        }

        /** In bytes; 4 KiB unless set. */
        public Builder pageSize(Size size) {
            long bytes = size.value().toBytes();
            if (bytes > 1 << 30) {
                throw new BadInputException("the page size can be 1GiB at most, not " + size);
            }
            geometry = new Geometry((int) bytes, geometry.pagesPerBlock());
            return this;
        }

        /** 64 unless set. */
        public Builder pagesPerBlock(int pages) {
            geometry = new Geometry(geometry.pageSize(), pages);
            return this;
        }

        /** Into how many equal stretches {@link Results#intervals()} cuts each trace; 20 unless set. */
        public Builder intervals(int count) {
            if (count < 1 || count > 100_000) {
                throw new BadInputException("the number of intervals must be from 1 to 100000, not " + count);
            }
            intervals = count;
            return this;
        }

        /**
         * Checks at every request that no policy serves old data or loses any. Unless this is called, only those are
         * checked that place pages themselves and are not built in.
         */
        public Builder audit(boolean on) {
            audit = on ? AuditScope.ALL : AuditScope.NONE;
            return this;
        }

        /**
         * Saves the results there when they are complete. Until then each finished cell is kept beside the first file,
         * and a run that was cut short goes on from where it was. If cells fail, an older file stays, and the rows go
         * to {@code failed-NAME}.
         */
        public Builder output(Path... files) {
            outputs.addAll(List.of(files));
            return this;
        }

        public Experiment build() {
            if (traces.isEmpty() || systems.isEmpty()) {
                throw new BadInputException(
                        "the experiment has no " + (traces.isEmpty() ? "traces" : "policy; add one with 'on'"));
            }
            checkCapacities();
            checkCount();
            List<Cell> cells = new ArrayList<>();
            for (NamedTrace trace : NamedTrace.distinct(traces)) {
                for (long periodUs : flushPeriodsUs.isEmpty() ? List.of(0L) : flushPeriodsUs) {
                    Conditions conditions =
                            new Conditions(periodUs, warmUp, geometry, intervals, audit, syncAtEnd, clock, sampling);
                    addCells(cells, trace, null, conditions);
                    capacities.forEach(capacity -> addCells(cells, trace, capacity, conditions));
                }
            }
            return new Experiment(
                    new Plan(title, List.copyOf(cells), new Outputs(List.copyOf(outputs))), List.copyOf(notices));
        }

        /** A hierarchy whose tiers all have sizes of their own runs once, with no capacity. */
        private void addCells(List<Cell> cells, NamedTrace trace, @Nullable Amount capacity, Conditions conditions) {
            for (Pairing system : systems) {
                if (system.hierarchy().followsCapacity() == (capacity != null)) {
                    cells.add(new Cell(trace, system.policy(), system.hierarchy(), capacity, conditions));
                }
            }
        }

        private void checkCount() {
            long perTrace = systems.stream()
                    .mapToLong(system -> system.hierarchy().followsCapacity() ? capacities.size() : 1)
                    .sum();
            double cells = (double) traces.size() * Math.max(1, flushPeriodsUs.size()) * perTrace;
            long most = Heap.bytes() / LEAST_BYTES_PER_CELL;
            if (cells > most) {
                throw new BadInputException(String.format(
                        Locale.ROOT, "the experiment has %,.0f cells, and %,d is %s", cells, most, Heap.limit()));
            }
        }

        private void checkCapacities() {
            boolean needed =
                    systems.stream().anyMatch(system -> system.hierarchy().followsCapacity());
            if (needed && capacities.isEmpty()) {
                throw new BadInputException("the experiment needs capacities, or a size for every tier");
            }
            if (needed || capacities.isEmpty()) {
                return;
            }
            if (systems.stream().anyMatch(system -> system.hierarchy().hasMemory())) {
                throw new BadInputException("the capacities would be ignored, since every tier has a size of its own");
            }
            notices.add("no hierarchy has memory, so each runs once, whatever the capacities");
        }
    }
}
