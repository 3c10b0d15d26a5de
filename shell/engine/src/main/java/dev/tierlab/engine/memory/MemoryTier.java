package dev.tierlab.engine.memory;

import static dev.tierlab.engine.pages.PageStates.ANONYMOUS;
import static dev.tierlab.engine.pages.PageStates.BLANK;
import static dev.tierlab.engine.pages.PageStates.DIRTY;
import static dev.tierlab.engine.trace.Event.WHOLE_PAGE;

import dev.tierlab.api.device.Device;
import dev.tierlab.api.policy.Tier;
import dev.tierlab.engine.audit.AuditViolation;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.drive.BackingStore;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.policy.PolicyMisuse;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.Observer;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.PageTable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The verbs of one tier: each checks that it makes sense, changes the page's state and is counted. The engine itself
 * moves pages for a replacement, by the methods behind the verbs.
 */
public final class MemoryTier implements Tier {
    private final MemoryMeter reads;
    private final MemoryMeter writes;
    private long servedReads;
    private long servedWrites;
    private long migratedIn;
    private double backgroundCopyUs;

    // What ReadShortcuts has not yet added to the other counts.
    long unsettledHits;
    long unsettledMisses;

    private final int index;
    private final Device device;
    private final int capacity;
    private final boolean isCxl;
    private final String role;
    private final int heldBit;
    private final int newestBit;
    private final int pageSize;
    private final PageTable pages;
    private final PageStates states;
    private final CurrentAccess access;
    private final BackingStore backing;
    private final PrefetchGuard prefetchGuard;
    private final WriteAheadLog log;
    private final PolicyType policy;
    private final @Nullable FrameWear frames;
    private final Observer[] observers;
    private int size;

    MemoryTier(
            int index,
            Machine.Memory memory,
            ReplayState replay,
            BackingStore backing,
            PolicyType policy,
            PrefetchGuard prefetchGuard,
            WriteAheadLog log) {
        this.log = log;
        this.index = index;
        this.prefetchGuard = prefetchGuard;
        this.backing = backing;
        device = memory.device();
        capacity = memory.pages();
        isCxl = memory.isCxl();
        role = memory.role();
        heldBit = PageStates.heldBit(index);
        newestBit = PageStates.newestBit(index);
        pageSize = replay.trace().geometry().pageSize();
        pages = replay.trace().pages();
        states = replay.states();
        access = replay.access();
        this.policy = policy;
        observers = replay.observers();
        reads = MemoryMeter.ofReads(device, pageSize);
        writes = MemoryMeter.ofWrites(device, pageSize);
        frames = memory.isPersistent() ? new FrameWear(memory, replay, reads, writes) : null;
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public boolean isPersistent() {
        return frames != null;
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isFull() {
        return size == capacity;
    }

    @Override
    public boolean holds(int page) {
        return states.has(page, heldBit);
    }

    @Override
    public void fetch(int page) {
        policy.requirePlacing("fetch");
        load(page);
    }

    void load(int page) {
        if (page != access.page()) {
            prefetchGuard.checkPrefetch(page);
        }
        int state = states.get(page);
        if ((state & heldBit) != 0) {
            throw misuse("fetch", page, "already holds it");
        }
        takeFrame(page);
        boolean overwritten = access.overwrites(page);
        boolean read = !overwritten && (state & BLANK) == 0;
        states.set(page, states.revive(page, state) | heldBit | ((state & DIRTY) == 0 ? newestBit : 0));
        if (read) {
            backing.read(page, (state & ANONYMOUS) != 0);
            countWrite(page, WHOLE_PAGE);
        }
        for (Observer observer : observers) {
            observer.fetched(index, page, read, overwritten);
        }
    }

    @Override
    public void serve(int page) {
        policy.requirePlacing("serve");
        serveRange(page, access.range());
    }

    @Override
    public void serveOutOfPlace(int page) {
        policy.requirePlacing("serveOutOfPlace");
        if (!access.isWrite()) {
            throw misuse("serve out of place", page, "was asked for a read");
        }
        moveToFreeFrame(page);
        if (access.range() != WHOLE_PAGE) {
            countRead(page, WHOLE_PAGE);
        }
        serveRange(page, WHOLE_PAGE);
    }

    @Override
    public void copy(int page, Tier source) {
        policy.requirePlacing("copy");
        if (!holds(page)) {
            takeFrame(page);
        }
        transfer(page, (MemoryTier) source, WHOLE_PAGE);
    }

    @Override
    public void copyOutOfPlace(int page, Tier source) {
        policy.requirePlacing("copyOutOfPlace");
        moveToFreeFrame(page);
        transfer(page, (MemoryTier) source, WHOLE_PAGE);
    }

    @Override
    public void copyRange(int page, Tier source, int offset, int length) {
        policy.requirePlacing("copyRange");
        transfer(page, (MemoryTier) source, requireRange("update", page, offset, length));
    }

    @Override
    public void saveUndo(int page, int offset, int length) {
        policy.requirePlacing("saveUndo");
        long range = requireRange("save undo data of", page, offset, length);
        requireFreeFrame(page);
        countRead(page, range);
        if (frames != null) {
            frames.writeScratch();
        }
        meterWrite(page, range);
    }

    @Override
    public void store(int page) {
        policy.requirePlacing("store");
        writeBack(page, access.cause());
    }

    void writeBack(int page, WriteCause cause) {
        int state = requireHeld("store", page);
        countRead(page, WHOLE_PAGE);
        backing.write(page, (state & ANONYMOUS) != 0, cause);
        states.set(page, (state & newestBit) != 0 ? state & ~(DIRTY | BLANK) : (state & ~BLANK) | DIRTY);
        log.expire(page);
        for (Observer observer : observers) {
            observer.stored(index, page);
        }
    }

    @Override
    public void drop(int page) {
        policy.requirePlacing("drop");
        release(page);
    }

    void release(int page) {
        states.set(page, requireHeld("drop", page) & ~(heldBit | newestBit));
        size--;
        states.countCopies(-1);
        if (frames != null) {
            frames.release(page);
        }
        for (Observer observer : observers) {
            observer.dropped(index, page);
        }
    }

    @Override
    public String toString() {
        return device.name();
    }

    /** An entry of the log. It wears the next free frame, so that the log goes round them all. */
    void append(int page, MemoryTier source, int offset, int length, int overhead) {
        if (holds(page)) {
            throw misuse("log", page, "holds a copy of it, so update that");
        }
        long range = source.requireRange("log", page, offset, length);
        log.append(this, page, length + overhead, range == WHOLE_PAGE);
        source.countRead(page, range);
        meterWrite(page, range);
        if (overhead > 0) {
            meterWrite(page, Event.range(0, pageSize - overhead));
        }
        Objects.requireNonNull(frames).writeScratch();
        int state = states.get(page);
        states.set(page, (state & source.newestBit) != 0 ? state | newestBit : state);
        for (Observer observer : observers) {
            observer.logged(source.index, index, page, offset, length);
        }
    }

    /** The log takes so many more frames, or gives some back. */
    void resizeLog(int moreFrames, int page) {
        for (int taken = 0; taken < moreFrames; taken++) {
            requireFreeFrame(page);
            size++;
        }
        size += Math.min(0, moreFrames);
        states.countCopies(moreFrames);
    }

    /** For {@link ReadShortcuts}: a clean victim's frame is filled with a page that had no state at all. */
    void handFrameOver(int victim, int victimState, int page) {
        states.put(victim, victimState & ~(heldBit | newestBit));
        states.put(page, heldBit | newestBit);
        if (frames != null) {
            frames.release(victim);
            frames.assign(page);
            frames.write(page);
        }
    }

    /** Adds the shortcuts' counts to the others. */
    void settle() {
        countWholePages(unsettledHits + unsettledMisses, 0, unsettledMisses, 0);
        unsettledHits = 0;
        unsettledMisses = 0;
    }

    /** Many steps at once. The wear of frames is not among what it counts. */
    void countWholePages(long readsServed, long writesServed, long loads, long stores) {
        servedReads += readsServed;
        servedWrites += writesServed;
        reads.countWholePages(readsServed + stores);
        writes.countWholePages(writesServed + loads);
    }

    /** Takes the counts of a tier that served the same accesses, and adds so many stores and loads. */
    public void countLike(MemoryTier other, long moreStores, long moreLoads) {
        servedReads = other.servedReads;
        servedWrites = other.servedWrites;
        reads.countLike(other.reads, moreStores);
        writes.countLike(other.writes, moreLoads);
    }

    public MemoryMeter reads() {
        return reads;
    }

    public MemoryMeter writes() {
        return writes;
    }

    public long servedReads() {
        return servedReads;
    }

    public long servedWrites() {
        return servedWrites;
    }

    public String role() {
        return role;
    }

    public boolean isCxl() {
        return isCxl;
    }

    public boolean isLocalDram() {
        return !isCxl && !isPersistent();
    }

    /** Copies into local DRAM from CXL, or the other way. */
    public long migratedIn() {
        return migratedIn;
    }

    /** The time, at both ends, of the copies into it that nobody waited for. */
    public double backgroundCopyUs() {
        return backgroundCopyUs;
    }

    public long mostFrameWrites() {
        return frames == null ? 0 : frames.mostWrites();
    }

    /** How often all that has been counted could be repeated before a frame wears out. */
    public double passesUntilWornOut() {
        return frames == null ? Double.POSITIVE_INFINITY : frames.passesUntilWornOut();
    }

    public void resetCounts() {
        reads.reset();
        writes.reset();
        servedReads = 0;
        servedWrites = 0;
        migratedIn = 0;
        backgroundCopyUs = 0;
        if (frames != null) {
            frames.resetCounts();
        }
    }

    void serveRange(int page, long range) {
        if (page != access.page() || !access.isUnserved()) {
            throw misuse("serve", page, "has no unserved access to it");
        }
        int state = requireHeld("serve", page);
        access.setUnserved(false);
        if (access.isPrefetch()) {
            // The page is in place, and nobody reads it yet.
            return;
        }
        int requested = access.origin() == CurrentAccess.Origin.METADATA ? 0 : 1;
        if (access.isWrite()) {
            servedWrites += requested;
            countWrite(page, range);
            states.markWritten(page, state, newestBit);
        } else {
            servedReads += requested;
            countRead(page, range);
        }
        for (Observer observer : observers) {
            observer.served(index, page);
        }
    }

    private void transfer(int page, MemoryTier source, long range) {
        if (source == this) {
            throw misuse("copy", page, "is the source too");
        }
        int state = source.requireHeld("copy", page);
        source.countRead(page, range);
        countWrite(page, range);
        if (isCxl ? source.isLocalDram() : source.isCxl && isLocalDram()) {
            migratedIn++;
        }
        if (access.cause() == WriteCause.BACKGROUND) {
            backgroundCopyUs += source.reads.costUs(range) + writes.costUs(range);
        }
        states.set(page, (state & ~newestBit) | heldBit | ((state & source.newestBit) != 0 ? newestBit : 0));
        for (Observer observer : observers) {
            observer.copied(source.index, index, page, Event.bytesBefore(range), access.lengthOf(range));
        }
    }

    private void takeFrame(int page) {
        requireFreeFrame(page);
        size++;
        states.countCopies(1);
        if (frames != null) {
            frames.assign(page);
        }
    }

    private void moveToFreeFrame(int page) {
        requireHeld("rewrite", page);
        requireFreeFrame(page);
        if (frames != null) {
            frames.move(page);
        }
    }

    private void countRead(int page, long range) {
        reads.count(range);
        for (Observer observer : observers) {
            observer.memoryAccessed(index, false, page, Event.bytesBefore(range), access.lengthOf(range));
        }
    }

    private void countWrite(int page, long range) {
        if (frames != null) {
            frames.write(page);
        }
        meterWrite(page, range);
    }

    private void meterWrite(int page, long range) {
        writes.count(range);
        for (Observer observer : observers) {
            observer.memoryAccessed(index, true, page, Event.bytesBefore(range), access.lengthOf(range));
        }
    }

    /** This rule holds with the audit off too, since a frame that does not exist cannot be simulated. */
    private void requireFreeFrame(int page) {
        if (size == capacity) {
            throw new AuditViolation(
                    AuditViolation.Rule.CAPACITY, device.name() + " has no free frame for " + pages.describe(page));
        }
    }

    private int requireHeld(String verb, int page) {
        int state = states.get(page);
        if ((state & heldBit) == 0) {
            throw misuse(verb, page, "does not hold it");
        }
        return state;
    }

    private long requireRange(String verb, int page, int offset, int length) {
        requireHeld(verb, page);
        if (offset < 0 || length < 1 || length > pageSize - offset) {
            throw misuse(verb, page, "was given " + length + " bytes at " + offset + ", which is no range in a page");
        }
        return Event.range(offset, pageSize - offset - length);
    }

    private PolicyMisuse misuse(String verb, int page, String fault) {
        return new PolicyMisuse("cannot " + verb + " " + pages.describe(page) + ": " + device.name() + " " + fault);
    }
}
