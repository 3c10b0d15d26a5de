package dev.tierlab.plugins.formats.ftrace;

import dev.tierlab.api.trace.TraceSink;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a recording says of the events that its buffers had no room for. */
final class Losses {
    private static final Pattern LOST = Pattern.compile("^CPU: ?\\d+ \\[(?:LOST )?(\\d{1,15})? ?EVENTS"
            + "|PERF_RECORD_LOST\\w* lost (\\d{1,15})"
            + "|^#+ CPU \\d+ buffer started");
    private static final Pattern KEPT_OF_WRITTEN =
            Pattern.compile("entries-in-buffer/entries-written: (\\d{1,15})/(\\d{1,15})");

    private boolean any;
    private long count;

    /** Tells whether the line was about losses. */
    boolean notice(String line) {
        if (!line.startsWith("#") && !line.startsWith("CPU") && !line.contains("LOST")) {
            return false;
        }
        Matcher lost = LOST.matcher(line);
        Matcher entries = KEPT_OF_WRITTEN.matcher(line);
        if (lost.find()) {
            String number = lost.group(1) != null ? lost.group(1) : lost.group(2);
            count += number == null ? 0 : Long.parseLong(number);
            any = true;
            return true;
        }
        if (entries.find()) {
            count += Math.max(0, Long.parseLong(entries.group(2)) - Long.parseLong(entries.group(1)));
            any |= count > 0;
            return true;
        }
        return false;
    }

    /** Leaves a note in the trace, and returns a clause for the user. Both are left out if nothing was lost. */
    String report(TraceSink sink) {
        if (!any) {
            return "";
        }
        sink.unseen("full_trace_buffers", "");
        return "; " + (count > 0 ? String.format(Locale.ROOT, "%,d", count) : "some")
                + " events were lost or overwritten: record with a larger buffer";
    }
}
