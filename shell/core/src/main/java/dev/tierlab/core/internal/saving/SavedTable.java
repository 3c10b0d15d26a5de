package dev.tierlab.core.internal.saving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tech.tablesaw.columns.Column;

/** All that a file keeps of a table. */
public record SavedTable(String title, List<Column<?>> columns, Map<String, Map<String, String>> provenance) {
    /** The provenance for a comment: a line for each subject, with no control characters. */
    List<String> provenanceLines() {
        List<String> lines = new ArrayList<>();
        provenance.forEach((subject, facts) -> lines.add(Typesetting.oneLine(subject + " " + facts)));
        return lines;
    }

    boolean isPivoted() {
        return provenance.getOrDefault("analysis", Map.of()).values().stream()
                .anyMatch(step -> step.startsWith("pivot of "));
    }
}
