package dev.tierlab.runs.cells;

import dev.tierlab.api.BadInputException;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.catalogue.loading.PluginController;
import dev.tierlab.engine.config.CacheConfig;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.OsConfig;
import dev.tierlab.engine.config.ReplaySettings;
import dev.tierlab.engine.config.ZramConfig;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.os.Mount;
import dev.tierlab.engine.policy.OsPartType;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.engine.trace.EventLog;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.transform.PreludedSource;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell whose trace is loaded and whose sizes are settled and fit its policy.
 *
 * @param miniatures null unless it is sampled. Then the trace and the machine are the scaled ones, and only
 *     {@link #run} gives its measurements.
 */
public record PreparedCell(
        Cell cell,
        PagedTrace trace,
        Machine machine,
        PolicyType policy,
        ReplaySettings settings,
        @Nullable Miniatures miniatures) {
    /** The engine takes up to 30, and the built-in policies up to 60. */
    private static final int BYTES_PER_PAGE = 96;

    private static final int RESULT_BYTES = 1500;
    private static final int INTERVAL_BYTES = 320;

    public static PreparedCell of(Cell cell, TraceLoader loader) {
        Catalogue catalogue = loader.catalogue();
        Conditions conditions = cell.conditions();
        if (conditions.sampling() != null) {
            return Miniatures.prepare(cell, conditions.sampling(), loader);
        }
        PagedTrace measured = loader.load(cell.trace().source(), conditions.geometry());
        PagedTrace replayed = conditions.warmUp() instanceof WarmUpRule.Prelude prelude
                ? loader.load(
                        new PreludedSource(
                                prelude.trace().source(), cell.trace().source()),
                        conditions.geometry())
                : measured;
        try {
            Machine machine = new Systems(catalogue)
                    .machine(
                            cell.hierarchy(),
                            cell.capacity(),
                            measured.pages().count(),
                            conditions.geometry().pageSize());
            PolicyType policy = catalogue.policy(cell.policy());
            machine.checkFits(policy.info());
            policy.checkTimes(replayed.events().hasTimes());
            OsConfig os = new Systems(catalogue).os(cell.hierarchy()).orElse(null);
            if (os != null) {
                loader.levels().refuseBlockTrace(cell.traces().map(NamedTrace::source), replayed);
                Mount.checkServes(replayed);
                loader.levels().tellGuesses(cell.trace().source(), replayed);
            }
            long preludeLength = replayed.events().length() - measured.events().length();
            return new PreparedCell(
                    cell,
                    replayed,
                    machine,
                    policy,
                    settings(conditions, conditions.warmUp(), policy, measured.events(), preludeLength, os),
                    null);

        } catch (BadInputException e) {
            throw cell.refusal(e);
        }
    }

    /** A fresh replay, to which observers can be added before it is given to {@link #run}. */
    public Replay replay() {
        return new Replay(trace, machine, settings);
    }

    /** Those of the policies, their admissions and the parts of the operating system. */
    public Stream<Class<?>> pluginClasses() {
        return Stream.concat(
                policyClasses(),
                Stream.ofNullable(settings.os())
                        .flatMap(os -> Stream.of(os.fileSystem(), os.prefetcher()))
                        .map(OsPartType::implementation));
    }

    /** The policy, that of any cache drive, and their admissions. */
    public Stream<Class<?>> policyClasses() {
        return Stream.concat(
                        Stream.of(policy), Stream.ofNullable(machine.cache()).map(CacheConfig::policy))
                .flatMap(type -> type.classes().stream());
    }

    public CellResult run(Replay replay) {
        return result(
                miniatures == null ? replay.run(policy, cell.policy().settings()) : miniatures.estimate(this, replay));
    }

    /**
     * Lets the devices' controllers and the parts of an operating system refuse a setting. It allocates as much as a
     * replay does.
     */
    public void checkDevices() {
        try {
            replay().checkDevices();
            if (settings.os() != null) {
                OsParts.check(settings.os(), trace);
            }
        } catch (BadInputException e) {
            throw cell.refusal(e);
        }
    }

    /** A generous guess at the heap that a replay needs, all of which is in arrays indexed by page. */
    public long estimatedBytes() {
        int auditBytes = settings.audit() ? 24 + 12 * machine.memories().size() : 0;
        int fronts = (machine.cache() == null ? 0 : 1) + (machine.zram() == null ? 0 : 1);
        return pagesReplayed() * (BYTES_PER_PAGE * (1 + fronts) + auditBytes);
    }

    /** Whether the policy and the controllers are all built in, and so known not to leak. */
    public boolean runsOnlyOurCode() {
        return pluginClasses().allMatch(PolicyType::isOurs)
                && machine.drives()
                        .flatMap(drive -> drive.controller().stream())
                        .allMatch(factory -> PolicyType.isOurs(PluginController.codeOf(factory)));
    }

    /** The least that its results will take. */
    public long resultBytes() {
        return RESULT_BYTES
                + INTERVAL_BYTES * Math.min(settings.intervals(), trace.events().length() - settings.warmUpEnd());
    }

    public CellResult result(Measurements measured) {
        if (miniatures != null && measured.ranges().isEmpty()) {
            throw new IllegalStateException("the counts of a sample were not scaled back");
        }
        Machine full = miniatures == null ? machine : miniatures.full();
        ZramConfig zram = full.zram();
        return new CellResult(
                cell, full.dramPages() + (zram == null ? 0 : zram.frames()), full.nvmPages(), measured, trace.unseen());
    }

    /** A file system that cannot be made fails its cell when that is replayed, and not the sweep now. */
    private long pagesReplayed() {
        try {
            return replay().trace().pages().count();
        } catch (ReplayFailure faulty) {
            return trace.pages().count();
        }
    }

    static ReplaySettings settings(
            Conditions conditions,
            WarmUpRule warmUp,
            PolicyType policy,
            EventLog log,
            long preludeLength,
            @Nullable OsConfig os) {
        if (conditions.flushPeriodUs() > 0 && !log.hasTimes()) {
            throw new BadInputException("a periodic flush needs a trace with times, and this one has none");
        }
        long warmUpEnd = warmUp.end(log);
        if (warmUpEnd == log.length()) {
            throw new BadInputException("the warm-up takes all " + log.requestCount() + " requests of the trace");
        }
        return new ReplaySettings(
                conditions.flushPeriodUs(),
                preludeLength + warmUpEnd,
                conditions.intervals(),
                conditions.audit().covers(policy),
                os,
                conditions.syncAtEnd(),
                conditions.clock());
    }
}
