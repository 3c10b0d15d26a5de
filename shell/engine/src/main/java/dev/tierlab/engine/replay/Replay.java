package dev.tierlab.engine.replay;

import dev.tierlab.api.BadInputException;
import dev.tierlab.engine.audit.Audit;
import dev.tierlab.engine.clock.Clock;
import dev.tierlab.engine.config.CacheConfig;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.ReplaySettings;
import dev.tierlab.engine.config.ZramConfig;
import dev.tierlab.engine.drive.BackingStore;
import dev.tierlab.engine.drive.Drives;
import dev.tierlab.engine.front.CacheSlots;
import dev.tierlab.engine.front.DriveCache;
import dev.tierlab.engine.front.Zram;
import dev.tierlab.engine.loop.TraceLoop;
import dev.tierlab.engine.memory.SimulatedCache;
import dev.tierlab.engine.metrics.Fronts;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.metrics.OsCounts;
import dev.tierlab.engine.metrics.ReplayStats;
import dev.tierlab.engine.os.FileSystemStage;
import dev.tierlab.engine.os.Mount;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.state.NamedCounters;
import dev.tierlab.engine.state.Observer;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.PagedTrace;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One trace through one policy on one machine. It shares nothing that changes, so the same input gives the same result.
 */
public final class Replay {

    private record Assembly(TraceLoop loop, ReplayStats stats) {}

    private final PagedTrace trace;
    private final Machine machine;
    private final ReplaySettings settings;
    private final List<Observer> observers = new ArrayList<>();
    private LongConsumer progress = events -> {};
    private double sampleRate = 1;
    private @Nullable SimulatedCache shown;

    public Replay(PagedTrace trace, Machine machine, ReplaySettings settings) {
        this.trace = trace;
        this.machine = machine;
        this.settings = settings;
    }

    public Replay observedBy(Observer observer) {
        observers.add(observer);
        return this;
    }

    /** The consumer is told, every few thousand events, how many more are done. */
    public Replay reportingTo(LongConsumer newProgress) {
        progress = newProgress;
        return this;
    }

    /** Tells the policy that the trace and the machine are this share of the real ones. */
    public Replay sampledAt(double rate) {
        sampleRate = rate;
        return this;
    }

    /** Whether the policy that was run asked which pages lie side by side. */
    public boolean sawNeighbours() {
        return shown != null && shown.seesNeighbours();
    }

    /** Starts the devices' controllers and no more, so that one which refuses a figure does so early. */
    public void checkDevices() {
        Drives.start(machine.storage(), machine.swap(), trace, new NamedCounters()::get);
        Clock.checkDrives(machine, trace);
        CacheConfig cache = machine.cache();
        if (cache != null) {
            var unused = new CacheSlots(cache, trace, new NamedCounters());
        }
    }

    /**
     * Replays the whole trace.
     *
     * @throws ReplayFailure if the policy or a device throws, or the audit finds a fault
     * @throws CancellationException if the thread is interrupted
     */
    public Measurements run(PolicyType type, Map<String, String> parameters) {
        machine.checkFits(type.info());
        type.checkTimes(trace.events().hasTimes());
        Assembly assembly;
        ReplayState replay;
        try {
            // The audit hears nothing of the counters, so they can be made before it.
            NamedCounters counters = new NamedCounters(observers.toArray(Observer[]::new));
            Mount mount = settings.os() == null ? null : new Mount(settings.os(), trace, counters);
            PagedTrace replayed = mount == null ? trace : mount.trace();
            List<Observer> all = new ArrayList<>(observers);
            if (settings.audit()) {
                all.add(new Audit(replayed, machine));
            }
            replay =
                    ReplayState.start(replayed, machine, settings.writesBack(), counters, all.toArray(Observer[]::new));
            assembly = assemble(replay, mount, type, parameters);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            throw new ReplayFailure(0, Objects.requireNonNull(e.getCause()));
        }
        play(assembly.loop(), replay, settings, progress);
        return assembly.stats().measurements();
    }

    static void play(TraceLoop loop, ReplayState replay, ReplaySettings settings, LongConsumer progress) {
        try {
            loop.run(settings, progress);
        } catch (CancellationException | OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            // Groovy policies throw checked exceptions and assertion errors undeclared.
            checkIntact(replay.trace());
            throw new ReplayFailure(
                    replay.trace().events().requestAt(replay.access().position()), e);
        }
        checkIntact(replay.trace());
    }

    private static void checkIntact(PagedTrace trace) {
        try {
            trace.checkIntact();
        } catch (BadInputException e) {
            throw new ReplayFailure(String.valueOf(e.getMessage()), e);
        }
    }

    /** From the drives up: each stage is given the one below it. */
    private Assembly assemble(
            ReplayState unclocked, @Nullable Mount mount, PolicyType type, Map<String, String> parameters)
            throws InvocationTargetException {
        Drives drives = Drives.start(machine.storage(), machine.swap(), unclocked.trace(), unclocked.counters()::get);
        BackingStore below = unclocked.observers().length == 0 ? drives : new ObservedStore(drives, unclocked);
        OsCounts osCounts = new OsCounts();
        Clock clock = settings.clock() || machine.turnsClockOn(type.info())
                ? new Clock(unclocked, machine, settings.os(), drives, below, osCounts)
                : null;
        ReplayState replay = clock == null ? unclocked : unclocked.watchedBy(clock);
        below = clock == null ? below : clock.stage();
        DriveCache driveCache = driveCache(replay, clock, below);
        below = driveCache == null ? below : driveCache;
        ZramConfig zramConfig = machine.zram();
        Zram zram = zramConfig == null
                ? null
                : new Zram(zramConfig, replay, below, clock == null ? timeUs -> {} : clock::compute);
        below = zram == null ? below : zram;
        replay = zram == null ? replay : replay.watchedBy(zram);

        FileSystemStage stage = mount == null ? null : new FileSystemStage(mount, replay, machine, below, osCounts);
        SimulatedCache cache =
                new SimulatedCache(machine, replay, stage == null ? below : stage, type, settings.flushPeriodUs());
        cache.setSampleRate(sampleRate);
        shown = cache;
        if (clock != null) {
            clock.watch(cache.memoryTiers());
        }
        ReplayStats stats = new ReplayStats(
                replay,
                replay.states(),
                cache.memoryTiers(),
                drives,
                new Fronts(driveCache, zram),
                osCounts,
                clock,
                settings.warmUpEnd());
        TraceLoop loop = new TraceLoop(replay, cache, type.create(cache, parameters), stats, stats, stage, clock);
        cache.replayStarted();
        return new Assembly(loop, stats);
    }

    private @Nullable DriveCache driveCache(ReplayState replay, @Nullable Clock clock, BackingStore below)
            throws InvocationTargetException {
        CacheConfig config = machine.cache();
        if (config == null) {
            return null;
        }
        CacheSlots slots = new CacheSlots(config, replay.trace(), replay.counters());
        return new DriveCache(
                config, machine, replay, slots, clock == null ? slots : clock.stageBefore(slots.drive(), slots), below);
    }

    /** The trace as it is replayed, with the pages and the file that an operating system adds. */
    public PagedTrace trace() {
        try {
            return settings.os() == null ? trace : new Mount(settings.os(), trace, new NamedCounters()).trace();
        } catch (InvocationTargetException e) {
            throw new ReplayFailure(0, Objects.requireNonNull(e.getCause()));
        }
    }
}
