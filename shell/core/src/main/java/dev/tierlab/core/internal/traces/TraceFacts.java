package dev.tierlab.core.internal.traces;

import dev.tierlab.core.internal.provenance.Checksums;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.UnseenIo;
import java.io.Serializable;
import java.util.List;

/** What saved results record of a trace. The format is empty unless it is a plain file. */
public record TraceFacts(long requests, int footprintPages, String sha256, String format, List<UnseenIo> unseen)
        implements Serializable {
    static TraceFacts of(PagedTrace trace, String format) {
        return new TraceFacts(
                trace.events().requestCount(), trace.pages().count(), Checksums.of(trace), format, trace.unseen());
    }
}
