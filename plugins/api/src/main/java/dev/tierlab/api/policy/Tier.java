package dev.tierlab.api.policy;

import dev.tierlab.api.device.Device;

/**
 * One memory tier, and the verbs that move data in and out of it. The engine implements this, and counts and prices
 * every verb. A page may have a copy in several tiers; a write makes the other copies stale.
 */
public interface Tier {
    Device device();

    boolean isPersistent();

    /** How many frames it has. */
    int capacity();

    /** How many frames are in use. */
    int size();

    boolean isFull();

    boolean holds(int page);

    /**
     * Gives the page a free frame and fills it from the backing device. Nothing is read if the page is blank or the
     * access being handled overwrites all of it.
     */
    void fetch(int page);

    /** Does the read or write being handled on this tier's copy. */
    void serve(int page);

    /** Does the write being handled by writing a whole new page into a free frame, then frees the old frame. */
    void serveOutOfPlace(int page);

    /** Copies the whole page from another tier, over this tier's copy or, if there is none, into a free frame. */
    void copy(int page, Tier source);

    /** Copies the whole page from another tier into a free frame, then frees the frame of this tier's old copy. */
    void copyOutOfPlace(int page, Tier source);

    /** Brings this tier's copy up to date by copying some bytes from another tier. They must cover all it lacks. */
    void copyRange(int page, Tier source, int offset, int length);

    /** Saves some bytes of this tier's copy in a free frame, as an undo log does. The frame stays free. */
    void saveUndo(int page, int offset, int length);

    /** Writes this tier's copy to the backing device. It stays cached. */
    void store(int page);

    /** Frees the page's frame without writing anything. Data that is nowhere else is lost: store or copy it first. */
    void drop(int page);
}
