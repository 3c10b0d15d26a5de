package dev.tierlab.engine.loop;

import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.Replacement;
import dev.tierlab.api.trace.Operation;
import dev.tierlab.engine.clock.Clock;
import dev.tierlab.engine.config.ReplaySettings;
import dev.tierlab.engine.drive.PageSource;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.memory.PlainCache;
import dev.tierlab.engine.memory.ReadShortcuts;
import dev.tierlab.engine.memory.SimulatedCache;
import dev.tierlab.engine.metrics.Milestones;
import dev.tierlab.engine.metrics.ReplayStats;
import dev.tierlab.engine.os.FileSystemStage;
import dev.tierlab.engine.os.OperatingSystem;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.EventLog;
import dev.tierlab.engine.trace.EventWindow;
import dev.tierlab.engine.trace.PeriodicFlush;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The outer loop: it feeds the trace to the inner loop a window at a time, with the periodic flushes in between. */
public final class TraceLoop {
    private static final ClassCopies<InnerLoop.ByEvent> LOOPS =
            new ClassCopies<>(InnerLoop.ByEvent.class, PolicyLoop.class);
    private static final ClassCopies<InnerLoop.ByEvent> POOLED_LOOPS =
            new ClassCopies<>(InnerLoop.ByEvent.class, PooledLoop.class);

    private static final ClassCopies<InnerLoop> PLAIN_LOOPS = new ClassCopies<>(InnerLoop.class, PlainLoop.class);

    private final EventLog log;
    private final Milestones milestones;
    private final RequestHandler handler;
    private final InnerLoop loop;
    private final @Nullable OperatingSystem os;
    private final @Nullable Clock clock;
    private final @Nullable Timers timers;
    private final CurrentAccess access;

    /** The plugin is a {@link Policy} or a {@link Replacement}. There is a stage if there is an operating system. */
    public TraceLoop(
            ReplayState replay,
            SimulatedCache cache,
            Object plugin,
            ReplayStats stats,
            Milestones milestones,
            @Nullable FileSystemStage stage,
            @Nullable Clock clock)
            throws InvocationTargetException {
        this.milestones = milestones;
        this.clock = clock;
        access = replay.access();
        log = replay.trace().events();
        Policy policy = WholePolicy.of(plugin, cache, replay.access());
        handler = new RequestHandler(replay, cache, policy, stats, milestones);
        InnerLoop.ByEvent usual = LOOPS.create(plugin.getClass(), handler, replay.access(), policy);
        InnerLoop.ByEvent fastest = usual;
        ClockedReads clockedReads = clock == null ? null : new ClockedReads(clock, replay);
        if (plugin instanceof Replacement && replay.observers().length == (clock == null ? 0 : 1)) {
            PageSource source = clockedReads == null ? cache.backingStore() : clockedReads;
            ReadShortcuts shortcuts = new ReadShortcuts(cache, replay, source, stats::recordAccesses);
            fastest = POOLED_LOOPS.create(plugin.getClass(), usual, shortcuts, replay.access(), plugin);
        }
        os = stage == null ? null : new OperatingSystem(stage, replay, handler);
        // The clock is told of runs of plain reads, and must watch any other.
        EventHandler cached = clock == null ? fastest : usual;
        EventHandler requests = os == null ? cached : new OsRequests(cached, handler, os, replay);
        timers = os == null && clock == null ? null : new Timers(cache, handler, os, clock);
        if (timers != null) {
            loop = new TimedLoop(fastest, requests, timers, os, clockedReads, replay);
        } else if (plugin instanceof Replacement && PlainCache.suits(cache, replay)) {
            loop = plainLoop(plugin, usual, new PlainCache(cache, replay, stats::recordAccesses));
        } else {
            loop = fastest;
        }
    }

    public void run(ReplaySettings settings, LongConsumer progress) {
        EventWindow window = new EventWindow(log);
        PeriodicFlush flush = new PeriodicFlush(log, settings.flushPeriodUs());
        long position = 0;
        long counted = log.length() - settings.warmUpEnd();
        int intervals = (int) Math.min(settings.intervals(), counted);
        // Stretch 0 is the warm-up.
        for (int stretch = 0; stretch <= intervals; stretch++) {
            long start = position;
            long end = settings.warmUpEnd() + counted * stretch / intervals;
            while (position < end) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                if (position == flush.position()) {
                    passTo(flush.dueUs() - log.timeAt(0), position);
                    flush(position, WriteCause.PERIODIC_FLUSH);
                    flush.advance();
                }
                window.load(position, Math.min(end, flush.position()));
                loop.run(window);
                position += window.size();
                progress.accept(window.size());
            }
            if (stretch == intervals && settings.syncAtEnd()) {
                flush(position - 1, WriteCause.SYNC);
            }
            if (clock != null) {
                clock.settle(stretch == intervals);
            }
            if (stretch == 0) {
                milestones.reset();
            } else {
                milestones.closeInterval(start);
            }
        }
    }

    private InnerLoop plainLoop(Object replacement, EventHandler usual, PlainCache cache) {
        if (ignoresCleaning(replacement)) {
            handler.syncInAnyOrder(cache);
        }
        return PLAIN_LOOPS.create(replacement.getClass(), usual, cache, access, replacement);
    }

    private static boolean ignoresCleaning(Object replacement) {
        try {
            return replacement.getClass().getMethod("cleaned", int.class).getDeclaringClass() == Replacement.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("Replacement has no method cleaned", e);
        }
    }

    /** What is due before a periodic flush comes before it. */
    private void passTo(long timeUs, long position) {
        if (timers != null) {
            access.moveTo(position);
            timers.runUntil(timeUs);
        }
        if (clock != null) {
            clock.timerFired(timeUs);
        }
    }

    private void flush(long position, WriteCause cause) {
        handler.flush(position, cause);
        if (os != null) {
            os.handled(cause == WriteCause.SYNC ? Operation.SYNC : Operation.WRITEOUT, Event.EVERY_FILE, 0);
        }
        if (clock != null && cause == WriteCause.SYNC) {
            clock.flushUnlessOsDoes();
        }
    }
}
