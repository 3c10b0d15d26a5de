package dev.tierlab.plugins.formats.block;

/** A step in a request's way through the block layer. Those that may count come first, the best first. */
public enum Action {
    QUEUE("q"),
    ISSUE("d"),
    COMPLETE("c"),
    /** The last resort: a request that goes straight to the driver is never inserted. */
    INSERT("i"),
    REQUEUE("r"),
    REMAP("a"),
    SPLIT("x");

    static final Action[] ALL = values();

    /** As blkparse has it, in lower case. */
    final String letter;

    Action(String letter) {
        this.letter = letter;
    }

    boolean mayCount() {
        return compareTo(INSERT) <= 0;
    }

    /** Whether events of another action are needed to count each request once under this one. */
    boolean needs(Action other) {
        return other == this
                || switch (this) {
                    case QUEUE -> other == REMAP || other == SPLIT;
                    case ISSUE, INSERT -> other == REQUEUE || other == COMPLETE;
                    default -> false;
                };
    }
}
