package dev.tierlab.api.internal;

/** Reads the commonest kind of line of one format straight from its bytes, and leaves any other to the usual reader. */
public interface Skimmer {
    /** The most bytes that it looks at from a line's start. */
    int REACH = 512;

    /**
     * Returns where the next line starts, or -1 if it has left this one alone.
     *
     * @param decimalPoints whether the file is known to mark its decimals with a point
     */
    int read(byte[] bytes, int from, boolean decimalPoints);
}
