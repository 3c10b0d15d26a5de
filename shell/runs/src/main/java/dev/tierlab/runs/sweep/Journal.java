package dev.tierlab.runs.sweep;

import dev.tierlab.base.Feedback;
import dev.tierlab.engine.metrics.Measurements;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The cells of a sweep that have finished, each under a key that stands for all that determines its result.
 *
 * @param earlier from a run that was cut short
 * @param keeper takes each cell that finishes now
 */
public record Journal(boolean isKept, Map<String, Measurements> earlier, BiConsumer<String, Measurements> keeper) {
    public static final Journal NONE = new Journal(false, Map.of(), (key, measurements) -> {});

    public static void tellKept(int reused, int cells, Feedback feedback) {
        if (reused > 0) {
            feedback.notice(String.format(Locale.ROOT, "kept %,d of %,d cells from an earlier run", reused, cells));
        }
    }
}
