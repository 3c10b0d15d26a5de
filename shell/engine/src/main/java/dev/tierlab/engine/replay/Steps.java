package dev.tierlab.engine.replay;

import static dev.tierlab.api.collect.PageList.NONE;
import static dev.tierlab.engine.replay.PageStates.ANONYMOUS;
import static dev.tierlab.engine.replay.PageStates.BLANK;
import static dev.tierlab.engine.replay.PageStates.HELD;
import static dev.tierlab.engine.replay.PageStates.UNSYNCED;
import static dev.tierlab.engine.replay.PageStates.VANISHED;

import dev.tierlab.api.policy.Policy;
import dev.tierlab.engine.trace.Event;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The engine's side of each kind of step: an access, a sync, a periodic flush and a delete. */
final class Steps {
    final SyncLatencies syncLatencies = new SyncLatencies();
    long reads;
    long writes;
    long readHits;
    long writeHits;

    private final SimulatedCache cache;
    private final PageStates states;
    private final Moment moment;
    private final @Nullable Observer observer;

    Steps(SimulatedCache cache) {
        this.cache = cache;
        states = cache.ledger.states();
        moment = cache.ledger.moment();
        observer = cache.ledger.observer();
    }

    void startAccess(int page, boolean write, long range) {
        moment.enterAccess(page, write, range);
        moment.unserved = true;
        // Arithmetic and not a branch: hits are hard to predict.
        int hit = -(states.get(page) & HELD) >>> 31;
        if (write) {
            writes++;
            writeHits += hit;
        } else {
            reads++;
            readHits += hit;
        }
        if (observer != null) {
            observer.accessStarted(page, hit == 1);
        }
    }

    void endAccess() {
        if (moment.unserved) {
            throw new PolicyMisuse(
                    "the access to " + cache.ledger.trace().pages().describe(moment.page) + " was never served");
        }
        endStep();
    }

    /** Handles any event that is not an access. */
    void other(int event, Policy policy) {
        if (Event.kind(event) == Event.SYNC) {
            double startUs = cache.memoryTimeUs() + cache.ioTimeUs();
            sync(Event.subject(event), Cause.SYNC, policy);
            syncLatencies.add(cache.memoryTimeUs() + cache.ioTimeUs() - startUs);
        } else if (Event.kind(event) == Event.DELETE) {
            delete(Event.subject(event), policy);
        }
    }

    void flush(Policy policy) {
        sync(Event.EVERY_FILE, Cause.PERIODIC_FLUSH, policy);
    }

    void resetCounts() {
        reads = 0;
        writes = 0;
        readHits = 0;
        writeHits = 0;
        syncLatencies.reset();
        cache.resetCounts();
    }

    private void sync(int file, Cause cause, Policy policy) {
        moment.leaveAccess();
        moment.cause = cause;
        if (observer != null) {
            observer.syncStarted(file, cause);
        }
        policy.syncStarted(file == Event.EVERY_FILE ? Policy.ALL_FILES : file, cause == Cause.PERIODIC_FLUSH);
        Objects.requireNonNull(cache.ledger.unsynced()).sync(file, policy);
        moment.cause = Cause.EVICTION;
        endStep();
    }

    private void delete(int file, Policy policy) {
        moment.leaveAccess();
        if (observer != null) {
            observer.deleteStarted(file);
        }
        LivePages live = Objects.requireNonNull(cache.ledger.live());
        for (int page = live.delete(file); page != NONE; page = live.next(file)) {
            vanish(page, policy);
        }
        policy.deleted(file);
        endStep();
    }

    private void vanish(int page, Policy policy) {
        if (observer != null) {
            observer.vanished(page);
        }
        if (states.has(page, HELD)) {
            policy.remove(page);
        }
        // Clean first, or dropping a persistent copy would put the data at risk for an instant.
        states.set(page, (states.get(page) & (HELD | ANONYMOUS | UNSYNCED)) | BLANK | VANISHED);
        while (states.has(page, HELD)) {
            cache.tiers[PageStates.holder(states.get(page))].drop(page);
        }
    }

    private void endStep() {
        if (observer != null) {
            observer.stepEnded();
        }
    }
}
