package dev.tierlab.engine.replay;

import static dev.tierlab.engine.replay.PageStates.ANONYMOUS;
import static dev.tierlab.engine.replay.PageStates.BLANK;
import static dev.tierlab.engine.replay.PageStates.VANISHED;

import org.jspecify.annotations.Nullable;

/** Storage and swap together: sends each page to the device that it lives on. */
final class BackingStore {
    final BackingDevice storage;
    final BackingDevice swap;
    final UnnamedPages unnamed;

    private final PageStates states;
    private final @Nullable LivePages live;

    BackingStore(Machine machine, Ledger ledger) {
        storage = BackingDevice.start(machine.storage(), false, ledger);
        swap = BackingDevice.start(machine.swap(), true, ledger);
        unnamed = new UnnamedPages(ledger.trace());
        states = ledger.states();
        live = ledger.live();
    }

    BackingDevice device(boolean anonymous) {
        return anonymous ? swap : storage;
    }

    void read(int page, int state) {
        device((state & ANONYMOUS) != 0).read(page);
    }

    void write(int page, int state, Cause cause) {
        device((state & ANONYMOUS) != 0).write(page, cause);
    }

    /** A deleted page exists again. The caller clears its VANISHED bit. */
    void revive(int page) {
        if (live != null) {
            live.revive(page);
        }
    }

    /** Notes that the device gets data for a page that no tier stores, and tells whether the page was blank. */
    boolean unblank(int page) {
        int state = states.get(page);
        if ((state & VANISHED) != 0) {
            revive(page);
        }
        states.set(page, state & ~(BLANK | VANISHED));
        return (state & BLANK) != 0;
    }
}
