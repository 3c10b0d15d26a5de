package dev.tierlab.engine.memory;

import static dev.tierlab.engine.pages.PageStates.DIRTY;
import static dev.tierlab.engine.pages.PageStates.HELD;

import dev.tierlab.api.policy.Pool;
import dev.tierlab.api.policy.Tier;
import dev.tierlab.engine.pages.PageStates;
import dev.tierlab.engine.policy.PolicyMisuse;
import dev.tierlab.engine.state.CurrentAccess;
import dev.tierlab.engine.state.ReplayState;
import dev.tierlab.engine.trace.PageTable;
import java.util.Arrays;

/** All tiers as one write-back pool. */
public final class FramePool implements Pool {
    private final MemoryTier[] tiers;
    private final PageStates states;
    private final CurrentAccess access;
    private final PageTable pages;
    private final int capacity;
    private int nextTurn;

    FramePool(MemoryTier[] tiers, ReplayState replay) {
        this.tiers = tiers;
        states = replay.states();
        access = replay.access();
        pages = replay.trace().pages();
        capacity = Arrays.stream(tiers).mapToInt(MemoryTier::capacity).sum();
    }

    @Override
    public boolean isFull() {
        return states.copyCount() == capacity;
    }

    @Override
    public void admit(int page) {
        admitFrom(nextTurn, page);
    }

    @Override
    public void admit(int page, Tier preferred) {
        int index = 0;
        while (tiers[index] != preferred) {
            index++;
        }
        admitFrom(index, page);
    }

    @Override
    public void serve(int page) {
        tierOf(page).serveRange(page, access.range());
    }

    @Override
    public void evict(int page) {
        MemoryTier tier = tierOf(page);
        if (states.has(page, DIRTY)) {
            tier.writeBack(page, access.cause());
        }
        tier.release(page);
    }

    @Override
    public boolean sync(int page) {
        MemoryTier tier = tierOf(page);
        if (tier.isPersistent() || !states.has(page, DIRTY)) {
            return false;
        }
        tier.writeBack(page, access.cause());
        return true;
    }

    @Override
    public MemoryTier tierOf(int page) {
        if (!states.exists(page) || !states.has(page, HELD)) {
            throw new PolicyMisuse(pages.describe(page) + " is not cached");
        }
        return tiers[PageStates.holder(states.get(page))];
    }

    /** Evicts what a replacement's {@code evict} returned. */
    public void evictChosen(int victim) {
        if (!states.exists(victim) || !states.has(victim, HELD)) {
            throw new PolicyMisuse("evict() returned " + pages.describe(victim)
                    + ", which is not cached; evict() and remove() must forget the pages that leave");
        }
        evict(victim);
    }

    /** Serves the access, which has missed, in the frame of what a replacement's {@code evict} returned. */
    void replaceChosen(int victim) {
        access.setUnserved(true);
        evictChosen(victim);
        admit(access.page());
        serve(access.page());
    }

    int capacity() {
        return capacity;
    }

    void tookFrameFrom(int index) {
        nextTurn = after(index);
    }

    private void admitFrom(int preferred, int page) {
        int index = preferred;
        for (int tried = 1; tried < tiers.length && tiers[index].isFull(); tried++) {
            index = after(index);
        }
        tiers[index].load(page);
        tookFrameFrom(index);
    }

    private int after(int index) {
        return index + 1 == tiers.length ? 0 : index + 1;
    }
}
