package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.trace.TraceInput;
import dev.tierlab.api.trace.TraceSink;
import dev.tierlab.plugins.formats.posix.FileTree;

/** What a log has shown of the machine, apart from its processes, and where its requests go. */
record Machine(TraceInput input, TraceSink sink, FileTree tree, Links links, PathNames names, Descriptors descriptors) {
    static Machine of(TraceInput input, TraceSink sink, Tasks tasks) {
        FileTree tree = new FileTree(sink);
        return new Machine(input, sink, tree, new Links(), new PathNames(tree), new Descriptors(tree, tasks));
    }
}
