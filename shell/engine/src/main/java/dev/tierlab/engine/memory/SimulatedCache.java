package dev.tierlab.engine.memory;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.api.Blocks;
import dev.tierlab.api.Counter;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.policy.Access;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Lookahead;
import dev.tierlab.api.policy.Pool;
import dev.tierlab.api.policy.Tier;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.drive.BackingStore;
import dev.tierlab.engine.drive.Drive;
import dev.tierlab.engine.drive.WriteCause;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.policy.PolicyMisuse;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.Observer;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.Event;
import dev.tierlab.engine.trace.FileOrder;
import dev.tierlab.engine.trace.PageTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** The parts of one replay's machine, put together and shown to the policy. */
public final class SimulatedCache implements Cache {
    private final BackingStore backing;
    private final MemoryTier[] tiers;

    private final Machine machine;
    private final ReplayState replay;
    private final PolicyType policy;
    private final long flushPeriodUs;
    private final List<Tier> tierList;
    private final FramePool pool;
    private final PrefetchGuard prefetchGuard;
    private final Alarms alarms;
    private final WriteAheadLog log;
    private final PageTable pages;
    private final PageStates states;
    private boolean groupsPages;
    private boolean seesNeighbours;
    private double sampleRate = 1;

    public SimulatedCache(
            Machine machine, ReplayState replay, BackingStore backing, PolicyType policy, long flushPeriodUs) {
        this.flushPeriodUs = flushPeriodUs;
        this.machine = machine;
        this.replay = replay;
        this.backing = backing;
        this.policy = policy;
        pages = replay.trace().pages();
        states = replay.states();
        prefetchGuard = new PrefetchGuard(policy.info(), replay);
        log = new WriteAheadLog(pages.count(), replay.trace().geometry().pageSize());
        List<Machine.Memory> memories = machine.memoriesFor(policy.info());
        tiers = new MemoryTier[memories.size()];
        Arrays.setAll(tiers, i -> new MemoryTier(i, memories.get(i), replay, backing, policy, prefetchGuard, log));
        alarms = new Alarms(policy.info().timed());
        tierList = List.of(tiers);
        pool = new FramePool(tiers, replay);
    }

    @Override
    public int pageCount() {
        return pages.count();
    }

    @Override
    public int fileCount() {
        return pages.files().size();
    }

    @Override
    public int pageSize() {
        return replay.trace().geometry().pageSize();
    }

    @Override
    public int capacity() {
        return pool.capacity();
    }

    @Override
    public double sampleRate() {
        return sampleRate;
    }

    public void setSampleRate(double rate) {
        sampleRate = rate;
    }

    @Override
    public List<Tier> tiers() {
        return tierList;
    }

    @Override
    public Tier dram() {
        for (MemoryTier tier : tiers) {
            if (tier.isLocalDram()) {
                return tier;
            }
        }
        return firstTier(MemoryTier::isCxl, "DRAM");
    }

    @Override
    public Tier nvm() {
        return firstTier(MemoryTier::isPersistent, "NVM");
    }

    @Override
    public Tier cxl() {
        return firstTier(MemoryTier::isCxl, "CXL");
    }

    @Override
    public Pool pool() {
        policy.requirePlacing("pool");
        return pool;
    }

    @Override
    public Device storage() {
        return machine.storage();
    }

    @Override
    public Device swap() {
        return machine.swap();
    }

    @Override
    public double pageUs(Device drive, boolean write) {
        return Drive.pageUs(drive, write, pageSize());
    }

    @Override
    public Access access() {
        return replay.access().show();
    }

    @Override
    public boolean isCached(int page) {
        return states.has(page, PageStates.HELD);
    }

    @Override
    public boolean isDirty(int page) {
        return states.has(page, PageStates.DIRTY);
    }

    @Override
    public boolean isAnonymous(int page) {
        return states.has(page, PageStates.ANONYMOUS);
    }

    @Override
    public int fileOf(int page) {
        groupsPages = true;
        return pages.fileOf(page);
    }

    @Override
    public long numberOf(int page) {
        seesNeighbours = true;
        return pages.numberOf(page);
    }

    @Override
    public Blocks blocks() {
        groupsPages = true;
        seesNeighbours = true;
        return replay.trace().fileOrder();
    }

    /** Pads it with pages that are not cached, and with pages that the trace never names. */
    @Override
    public void storeBlock(int block) {
        policy.requirePlacing("storeBlock");
        FileOrder order = replay.trace().fileOrder();
        boolean anonymous = order.isAnonymous(block);
        int rank = order.blockStart(block);
        for (int index = 0; index < order.pagesPerBlock(); index++) {
            boolean named = rank < order.blockStart(block + 1) && order.indexInBlock(order.pageAt(rank)) == index;
            int page = named ? order.pageAt(rank++) : NONE;
            if (named && isCached(page)) {
                storeNewest(page, isDirty(page) ? replay.access().cause() : WriteCause.PADDING);
                continue;
            }
            if (!(named ? states.unblank(page) : replay.unnamed().isBlank(order, block, index))) {
                backing.readPadding(block, index, anonymous);
            }
            backing.writePadding(block, index, anonymous);
        }
        replay.unnamed().padded(block);
    }

    @Override
    public Lookahead lookahead() {
        if (!policy.info().offline()) {
            throw new PolicyMisuse("lookahead() shows the future; declare offline = true in @PolicyInfo");
        }
        return new TraceLookahead(replay, machine, flushPeriodUs);
    }

    @Override
    public Counter counter(String name) {
        return replay.counters().get(name);
    }

    @Override
    public void bypass(int page) {
        policy.requirePlacing("bypass");
        passBy(page);
    }

    /** The engine's own way to a {@link #bypass}, for a page that an admission refuses. */
    public void passBy(int page) {
        CurrentAccess access = replay.access();
        if (page != access.page() || !access.isUnserved() || isCached(page)) {
            throw new PolicyMisuse("cannot bypass " + pages.describe(page) + ": "
                    + (page == access.page() && access.isUnserved()
                            ? "it is cached, so serve it or evict it first"
                            : "there is no unserved access to it"));
        }
        access.setUnserved(false);
        if (access.isPrefetch()) {
            access.decline();
        } else {
            serveFromDrive(page, access.isWrite(), access.range());
        }
    }

    @Override
    public void log(int page, int offset, int length, int overhead) {
        policy.requirePlacing("log");
        if (!isCached(page) || !isDirty(page)) {
            throw new PolicyMisuse("cannot log " + pages.describe(page) + ": it is not a dirty page in the cache");
        }
        if (overhead < 0 || overhead > pageSize()) {
            throw new PolicyMisuse("the overhead of a log entry is from 0 to a page, not " + overhead + " bytes");
        }
        MemoryTier source = tiers[PageStates.newestHolder(states.get(page))];
        firstTier(MemoryTier::isPersistent, "NVM").append(page, source, offset, length, overhead);
    }

    @Override
    public void inBackground(Runnable work) {
        CurrentAccess access = replay.access();

        WriteCause before = access.cause();
        boolean unserved = access.isUnserved();
        // A sync waits for all that may make it durable.
        access.setCause(before == WriteCause.SYNC ? before : WriteCause.BACKGROUND);
        work.run();
        access.setCause(before);
        if (unserved && !access.isUnserved()) {
            throw new PolicyMisuse("an access cannot be served in the background, since its request waits for it");
        }
    }

    @Override
    public void every(long periodUs, Runnable work) {
        alarms.add(new Alarms.Timer(periodUs, work));
    }

    @Override
    public void whenIdle(long pauseUs, BooleanSupplier step) {
        policy.requirePlacing("whenIdle");
        alarms.set(new Alarms.Idle(pauseUs, step));
    }

    /** For a bypass, or a direct access. */
    public void serveFromDrive(int page, boolean write, long range) {
        if (write) {
            backing.write(page, isAnonymous(page), WriteCause.DIRECT);
            states.unblank(page);
        } else if (!states.has(page, PageStates.BLANK)) {
            backing.read(page, isAnonymous(page));
        }
        for (Observer observer : replay.observers()) {
            observer.servedDirectly(page, write, range == Event.WHOLE_PAGE);
        }
    }

    /** The policy's constructor has returned. */
    public void replayStarted() {
        prefetchGuard.replayStarted();
        alarms.close();
    }

    public Alarms alarms() {
        return alarms;
    }

    public BackingStore backingStore() {
        return backing;
    }

    public List<MemoryTier> memoryTiers() {
        return List.of(tiers);
    }

    /** The engine's own way to the pool, which a replacement is refused. */
    public FramePool framePool() {
        return pool;
    }

    /** Whether the policy has asked which pages belong together. */
    public boolean groupsPages() {
        return groupsPages;
    }

    /** Whether it has asked which pages lie side by side. */
    public boolean seesNeighbours() {
        return seesNeighbours;
    }

    public void storeNewest(int page, WriteCause cause) {
        tiers[PageStates.newestHolder(states.get(page))].writeBack(page, cause);
    }

    public void dropCopies(int page) {
        log.expire(page);
        while (isCached(page)) {
            tiers[PageStates.holder(states.get(page))].release(page);
        }
    }

    private MemoryTier firstTier(Predicate<MemoryTier> isOfKind, String kind) {
        for (MemoryTier tier : tiers) {
            if (isOfKind.test(tier)) {
                return tier;
            }
        }
        throw new PolicyMisuse("the hierarchy has no " + kind + "; declare 'needs' in @PolicyInfo");
    }
}
