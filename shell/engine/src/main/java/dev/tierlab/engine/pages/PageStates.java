package dev.tierlab.engine.pages;

import static dev.tierlab.api.collect.PageList.NONE;

import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.trace.FileOrder;
import dev.tierlab.engine.trace.PageTable;
import dev.tierlab.engine.trace.PagedTrace;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that the engine knows of each page, in one word. A replay of a large trace waits mostly for memory, so the bits
 * that two tiers need come first, and are kept in a byte where they are enough.
 */
public final class PageStates implements DirtyPages {

    /** A bit for each tier that has a copy: 0 and 1, then from 9. */
    public static final int HELD = 0b11 | 0x7FF << 9;

    /** A bit for each tier whose copy or log has the newest version: 2 and 3, then from 20. */
    public static final int NEWEST = 0b11 << 2 | 0x7FF << 20;

    public static final int DIRTY = 1 << 4;
    public static final int BLANK = 1 << 5;

    /** It is among the pages for the next sync. */
    public static final int UNSYNCED = 1 << 6;

    /** It was deleted or cut off and not used since, so it is not among the live pages. */
    private static final int VANISHED = 1 << 7;

    public static final int ANONYMOUS = 1 << 8;

    private static final int NARROW_TIERS = 2;
    private static final int HELD_GAP = 9 - NARROW_TIERS;
    private static final int NEWEST_GAP = 20 - NARROW_TIERS;

    // One of these two is empty.
    private final byte[] narrow;
    private final int[] wide;

    private final boolean isNarrow;
    private final int riskMask;

    /** Null if nothing is synced or flushed. */
    private final @Nullable UnsyncedPages unsynced;

    /** Null if nothing is ever deleted or cut. */
    private final @Nullable LivePages live;

    private int copyCount;
    private int dirtyCount;
    private int atRiskCount;
    private int atRiskPeak;

    public PageStates(PagedTrace trace, Machine machine, boolean flushes) {
        PageTable pages = trace.pages();
        PagedTrace.Totals totals = trace.totals();
        unsynced = flushes || totals.syncs() > 0 || totals.reachesIntoFiles() ? new UnsyncedPages(trace) : null;
        live = totals.deletes() > 0 || totals.fileOperations() > 0 ? new LivePages(trace) : null;
        isNarrow = machine.memories().size() <= NARROW_TIERS && !pages.hasAnonymous();
        narrow = new byte[isNarrow ? pages.count() : 0];
        wide = new int[isNarrow ? 0 : pages.count()];
        for (int page = 0; page < wide.length; page++) {
            wide[page] = pages.isAnonymous(page) ? ANONYMOUS | BLANK : 0;
        }
        int mask = DIRTY | ANONYMOUS;
        for (int tier = 0; tier < machine.memories().size(); tier++) {
            mask |= machine.memories().get(tier).isPersistent() ? newestBit(tier) : 0;
        }
        riskMask = mask;
    }

    public static int heldBit(int tier) {
        return 1 << (tier < NARROW_TIERS ? tier : tier + HELD_GAP);
    }

    public static int newestBit(int tier) {
        return 1 << (tier + (tier < NARROW_TIERS ? NARROW_TIERS : NEWEST_GAP));
    }

    /** The first tier that holds a cached page. */
    public static int holder(int state) {
        int bit = Integer.numberOfTrailingZeros(state & HELD);
        return bit < NARROW_TIERS ? bit : bit - HELD_GAP;
    }

    /** The first tier that holds a cached page's newest version or, if the policy lost that, any version. */
    public static int newestHolder(int state) {
        for (int held = state & HELD; held != 0; held &= held - 1) {
            if ((state & newestBit(holder(held))) != 0) {
                return holder(held);
            }
        }
        return holder(state);
    }

    public boolean exists(int page) {
        return page >= 0 && page < narrow.length + wide.length;
    }

    public int get(int page) {
        return isNarrow ? narrow[page] & 0xFF : wide[page];
    }

    /** The states themselves, if each is a byte, as with two tiers at most and no anonymous page. */
    public byte[] bytes() {
        return narrow;
    }

    public boolean has(int page, int bits) {
        return (get(page) & bits) != 0;
    }

    public void set(int page, int state) {
        int old = get(page);
        put(page, state);
        if (((old | state) & DIRTY) != 0) {
            dirtyCount += Integer.signum((state & DIRTY) - (old & DIRTY));
            atRiskCount += atRisk(state) - atRisk(old);
            atRiskPeak = Math.max(atRiskPeak, atRiskCount);
        }
    }

    /** As {@link #set}, for a change that leaves the page as dirty and as much at risk as it was. */
    public void put(int page, int state) {
        if (isNarrow) {
            narrow[page] = (byte) state;
        } else {
            wide[page] = state;
        }
    }

    /** The copy with this bit is written, and is now the only one that is up to date. */
    public void markWritten(int page, int state, int newestBit) {
        int written = (state & ~NEWEST) | newestBit | DIRTY;
        if (unsynced != null && (state & (UNSYNCED | ANONYMOUS)) == 0) {
            unsynced.add(page);
            written |= UNSYNCED;
        }
        set(page, written);
    }

    /** The rest of {@link #markWritten}, for a file's page in volatile memory whose dirty bit was set in place. */
    public void countWrite(int page, boolean wasDirty) {
        if (unsynced != null && (narrow[page] & UNSYNCED) == 0) {
            unsynced.add(page);
            narrow[page] |= UNSYNCED;
        }
        countDirty(wasDirty ? 0 : 1);
    }

    /**
     * Marks such pages as stored, if they are of those ranks and were written since their last sync. Tells how many
     * were dirty.
     */
    public int cleanUnsynced(FileOrder.Ranks ranks) {
        UnsyncedPages waiting = Objects.requireNonNull(unsynced);
        int cleaned = 0;
        for (int page = waiting.pollAny(ranks); page != NONE; page = waiting.pollAny(ranks)) {
            int state = narrow[page];
            int dirty = (state & DIRTY) / DIRTY;
            narrow[page] = (byte) (state & ~(UNSYNCED | dirty * (DIRTY | BLANK)));
            cleaned += dirty;
        }
        countDirty(-cleaned);
        return cleaned;
    }

    private void countDirty(int more) {
        dirtyCount += more;
        atRiskCount += more;
        atRiskPeak = Math.max(atRiskPeak, atRiskCount);
    }

    /** Takes a page of those ranks that was written since its last sync, or NONE. */
    public int pollUnsynced(FileOrder.Ranks ranks) {
        int page = Objects.requireNonNull(unsynced).poll(ranks);
        if (page != NONE) {
            put(page, get(page) & ~UNSYNCED);
        }
        return page;
    }

    public LivePages live() {
        return Objects.requireNonNull(live);
    }

    /** The page's data is deleted or cut off, so it is clean and blank, whatever copies are left. */
    public void vanish(int page) {
        set(page, (get(page) & (HELD | ANONYMOUS | UNSYNCED)) | BLANK | VANISHED);
    }

    /** A page is used, and exists again if it had vanished. Returns the state to give it. */
    public int revive(int page, int state) {
        if ((state & VANISHED) != 0) {
            live().revive(page);
        }
        return state & ~VANISHED;
    }

    /** Notes that the drive gets data for a page that no tier stores, and tells whether the page was blank. */
    public boolean unblank(int page) {
        int state = revive(page, get(page));
        set(page, state & ~BLANK);
        return (state & BLANK) != 0;
    }

    public void countCopies(int change) {
        copyCount += change;
    }

    /** The frames in use in all tiers. */
    public int copyCount() {
        return copyCount;
    }

    /** The pages of files whose newest data is in volatile memory alone. */
    public int atRiskCount() {
        return atRiskCount;
    }

    @Override
    public int dirtyCount() {
        return dirtyCount;
    }

    /** It looks at every page. */
    @Override
    public int dirtyAnonymousCount() {
        int count = 0;
        for (int state : wide) {
            count += (state & (DIRTY | ANONYMOUS)) == (DIRTY | ANONYMOUS) ? 1 : 0;
        }
        return count;
    }

    @Override
    public int atRiskPeak() {
        return atRiskPeak;
    }

    @Override
    public void resetCounts() {
        atRiskPeak = atRiskCount;
    }

    private int atRisk(int state) {
        return (state & riskMask) == DIRTY ? 1 : 0;
    }
}
