package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.posix.FileTree;
import java.util.EnumSet;
import java.util.Set;

/** What a log has shown of the machine, and where its requests go. */
record Machine(
        TraceInput input,
        TraceSink sink,
        FileTree tree,
        Links links,
        PathNames names,
        Descriptors descriptors,
        UnfinishedCalls unfinished,
        Set<Sign> signs) {
    /** What tells how the log was filtered, or must be told to the user. */
    enum Sign {
        OPEN,
        MAPPED_LIBRARY,
        UNMAP,
        GUESSED_LINK
    }

    static Machine of(TraceInput input, TraceSink sink, Tasks tasks) {
        FileTree tree = new FileTree(sink);
        Set<Sign> signs = EnumSet.noneOf(Sign.class);
        return new Machine(
                input,
                sink,
                tree,
                new Links(),
                new PathNames(tree),
                new Descriptors(tree, tasks, signs),
                new UnfinishedCalls(),
                signs);
    }
}
