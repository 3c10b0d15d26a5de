package dev.tierlab.engine.loop;

import static dev.tierlab.api.collect.PageList.NONE;
import static dev.tierlab.engine.pages.PageStates.DIRTY;
import static dev.tierlab.engine.pages.PageStates.HELD;

import dev.tierlab.api.policy.Policy;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.memory.PlainCache;
import dev.tierlab.engine.memory.SimulatedCache;
import dev.tierlab.engine.metrics.Milestones;
import dev.tierlab.engine.metrics.ReplayStats;
import dev.tierlab.engine.os.CacheControl;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.policy.PolicyMisuse;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.Observer;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.FileOperation;
import dev.tierlab.engine.trace.FileOrder;
import dev.tierlab.engine.trace.PagedTrace;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The engine's side of each kind of step: an access, a periodic flush, and every other request. */
final class RequestHandler implements CacheControl {
    private final PagedTrace trace;
    private final PageStates states;
    private final CurrentAccess access;
    private final SimulatedCache cache;
    private final Policy policy;
    private final ReplayStats stats;
    private final Milestones milestones;
    private final Invalidator invalidator;
    private final int pageSize;
    private final Observer[] observers;

    /** Set if nothing can tell in which order a sync stores its pages. */
    private @Nullable PlainCache unordered;

    private boolean syncing;

    RequestHandler(ReplayState replay, SimulatedCache cache, Policy policy, ReplayStats stats, Milestones milestones) {
        this.milestones = milestones;
        this.policy = policy;
        this.stats = stats;
        trace = replay.trace();
        states = replay.states();
        access = replay.access();
        observers = replay.observers();
        this.cache = cache;
        pageSize = cache.pageSize();
        invalidator = new Invalidator(replay, cache, policy);
    }

    void syncInAnyOrder(PlainCache plain) {
        unordered = plain;
    }

    void startAccess(int page, boolean write, long range) {
        access.enter(page, write, range);
        access.setUnserved(true);
        // Arithmetic and not a branch: hits are hard to predict.
        int hit = -(states.get(page) & HELD) >>> 31;
        stats.recordAccess(write, hit);
        for (Observer observer : observers) {
            observer.accessStarted(page, hit == 1);
        }
    }

    void endAccess() {
        if (access.isUnserved()) {
            throw new PolicyMisuse("the access to " + trace.pages().describe(access.page()) + " was never served");
        }
        endStep();
    }

    /** Handles any event that is not an access through the cache. */
    void other(int event, long range) {
        begin(event, range);
        finish();
    }

    /** A sync's latency ends here, so that it includes whatever the file system has done since {@link #begin}. */
    void finish() {
        if (syncing) {
            milestones.syncEnded();
        }
        syncing = false;
    }

    void begin(int event, long range) {
        access.leave();
        if (Event.isAccess(event)) {
            direct(Event.page(event), Event.isWrite(event), range);
        } else if (Event.isFileOperation(event)) {
            operate(trace.events().operationAt(access.position()));
        } else if (Event.kind(event) == Event.SYNC) {
            int file = Event.subject(event);
            for (Observer observer : observers) {
                observer.syncStarted(file, WriteCause.SYNC);
            }
            sync(file, trace.fileOrder().ranksOf(file));
        } else if (Event.kind(event) == Event.DELETE) {
            for (Observer observer : observers) {
                observer.deleteStarted(Event.subject(event));
            }
            invalidator.delete(Event.subject(event));
        }
        endStep();
    }

    /** A periodic flush before this position, or the sync after the last. */
    void flush(long position, WriteCause cause) {
        access.moveTo(position);
        writeBack(Event.EVERY_FILE, cause);
    }

    @Override
    public void writeBack(int file, WriteCause cause) {
        access.leave();
        for (Observer observer : observers) {
            observer.syncStarted(file, cause);
        }
        writeBack(file, trace.fileOrder().ranksOf(file), cause, cause == WriteCause.SYNC);
        endStep();
    }

    @Override
    public void access(int page, boolean write, CurrentAccess.Origin origin) {
        access.enter(page, write, Event.WHOLE_PAGE);
        access.setUnserved(true);
        access.setOrigin(origin);
        for (Observer observer : observers) {
            observer.osAccessStarted(page, origin);
        }
        if (write) {
            policy.write(page);
        } else {
            policy.read(page);
        }
        endAccess();
        access.setOrigin(CurrentAccess.Origin.REQUEST);
    }

    /** A step of the policy's own, at this time from the first request. Returns what the work does. */
    boolean wake(String reason, long timeUs, BooleanSupplier work) {
        access.leave();
        access.startTimer(timeUs);
        for (Observer observer : observers) {
            observer.timerFired(timeUs);
            observer.policyWoke(reason);
        }
        access.setCause(WriteCause.BACKGROUND);
        boolean more = work.getAsBoolean();
        access.setCause(WriteCause.EVICTION);
        endStep();
        access.endTimer();
        return more;
    }

    private void operate(FileOperation operation) {
        for (Observer observer : observers) {
            observer.operationStarted(operation);
        }
        int file = operation.file();
        switch (operation.basic()) {
            case SYNC -> sync(file, trace.fileOrder().ranksOf(operation.flushed(pageSize)));
            case WRITEOUT ->
                writeBack(file, trace.fileOrder().ranksOf(operation.flushed(pageSize)), WriteCause.SYNC, false);
            case DELETE -> invalidator.delete(file);
            default -> {
                invalidator.discard(operation.discarded(pageSize));
                invalidator.fill(operation.added(pageSize));
            }
        }
    }

    private void sync(int file, FileOrder.Ranks ranks) {
        milestones.syncStarted();
        syncing = true;
        writeBack(file, ranks, WriteCause.SYNC, true);
    }

    private void writeBack(int file, FileOrder.Ranks ranks, WriteCause cause, boolean isSync) {
        access.setCause(cause);
        policy.syncStarted(file == Event.EVERY_FILE ? Policy.ALL_FILES : file, !isSync);
        if (unordered != null) {
            unordered.sync(ranks, cause);
        } else {
            for (int page = states.pollUnsynced(ranks); page != NONE; page = states.pollUnsynced(ranks)) {
                if (states.has(page, DIRTY) && states.has(page, HELD)) {
                    policy.sync(page);
                }
            }
        }
        policy.syncEnded();
        access.setCause(WriteCause.EVICTION);
    }

    /** As in Linux, storage first gets the cache's newer data, and a write leaves no copy in the cache. */
    private void direct(int page, boolean write, long range) {
        for (Observer observer : observers) {
            observer.directAccessStarted(page, write);
        }
        if (!write && states.has(page, DIRTY)) {
            writeBack(trace.pages().fileOf(page), trace.fileOrder().ranksOfPage(page), WriteCause.DIRECT, false);
        }
        // A page that is still dirty is in NVM, which the read cannot see.
        if (write || states.has(page, DIRTY)) {
            invalidator.invalidate(page);
        }
        stats.recordAccess(write, 0);
        access.enter(page, write, range);
        cache.serveFromDrive(page, write, range);
        access.leave();
    }

    private void endStep() {
        for (Observer observer : observers) {
            observer.stepEnded();
        }
    }
}
