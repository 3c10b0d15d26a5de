package dev.tierlab.core;

import dev.tierlab.core.internal.files.Saver;
import dev.tierlab.core.internal.provenance.ExperimentRecord;
import dev.tierlab.core.internal.run.Outcome;
import dev.tierlab.core.internal.tables.ControlCharacters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What made a table: Tierlab's version, the plugins and traces with their checksums, every setting, parameter and
 * device figure, and the steps of analysis since. It holds no time or host, so the same work gives the same record.
 */
public final class Provenance {
    private static final String ANALYSIS = "analysis";
    private static final String BASELINE = "relative to";

    static final Provenance NONE = of(Map.of());

    private final Map<String, Map<String, String>> sections;

    /** No part of the record, but it has to follow a table through the same steps. */
    private final Saver saver;

    private Provenance(Map<String, Map<String, String>> sections, Saver saver) {
        this.saver = saver;
        Map<String, Map<String, String>> copy = new LinkedHashMap<>();
        sections.forEach(
                (subject, facts) -> copy.put(subject, Collections.unmodifiableMap(new LinkedHashMap<>(facts))));
        this.sections = Collections.unmodifiableMap(copy);
    }

    /** Of an experiment that this workbench has just run. */
    @Internal
    public static Provenance of(Experiment experiment, Outcome outcome, Tierlab lab) {
        Map<String, Map<String, String>> sections = ExperimentRecord.of(experiment, lab);
        int failed = outcome.failures().size();
        if (failed > 0) {
            Objects.requireNonNull(sections.get("experiment")).put("failed_cells", String.valueOf(failed));
        }
        return new Provenance(sections, new Saver(lab.workspace(), failed > 0));
    }

    static Provenance of(Map<String, Map<String, String>> sections) {
        return new Provenance(sections, Saver.OF_UNKNOWN_RUN);
    }

    @Internal
    public static Provenance none() {
        return NONE;
    }

    /** For all that is made from the table. */
    @Internal
    public Saver saver() {
        return saver;
    }

    /** Facts by subject, such as {@code device nand}, and then by name, such as {@code write_us}. */
    public Map<String, Map<String, String>> sections() {
        return sections;
    }

    /** Whether nothing is known, as for a table that was made by hand. */
    public boolean isEmpty() {
        return sections.isEmpty();
    }

    /** What the measures were divided by, if they are ratios and so have no units. */
    @Internal
    public Optional<String> baseline() {
        return Optional.ofNullable(sections.getOrDefault(ANALYSIS, Map.of()).get(BASELINE));
    }

    Provenance withBaseline(String baseline) {
        return withAnalysis(BASELINE, baseline);
    }

    Provenance then(String step) {
        long done = sections.getOrDefault(ANALYSIS, Map.of()).keySet().stream()
                .filter(name -> !name.equals(BASELINE))
                .count();
        return withAnalysis("step " + (done + 1), step);
    }

    /** For the rows of two tables together. If either is unknown, so is the whole. */
    Provenance and(Provenance other) {
        if (isEmpty() || other.isEmpty() || !baseline().equals(other.baseline())) {
            return new Provenance(Map.of(), saver.and(other.saver));
        }
        Map<String, Map<String, String>> both = changeable();
        other.sections.forEach((subject, facts) ->
                facts.forEach((name, value) -> both.computeIfAbsent(subject, unused -> new LinkedHashMap<>())
                        .merge(name, value, (first, second) -> first.equals(second) ? first : first + "; " + second)));
        return new Provenance(both, saver.and(other.saver));
    }

    /** A line for each fact that is different in a newer record. */
    List<String> changesTo(Provenance newer) {
        if (isEmpty() != newer.isEmpty()) {
            return List.of("the " + (isEmpty() ? "older" : "newer") + " table has none");
        }
        List<String> lines = new ArrayList<>();
        for (String subject : keysOfBoth(sections, newer.sections)) {
            Map<String, String> before = sections.get(subject);
            Map<String, String> after = newer.sections.get(subject);
            if (before == null || after == null) {
                lines.add(subject + (before == null ? ": added" : ": removed"));
                continue;
            }
            for (String name : keysOfBoth(before, after)) {
                if (!Objects.equals(before.get(name), after.get(name))) {
                    lines.add(subject + ", " + name + ": " + before.getOrDefault(name, "none") + " -> "
                            + after.getOrDefault(name, "none"));
                }
            }
        }
        return lines;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Provenance provenance && sections.equals(provenance.sections);
    }

    @Override
    public int hashCode() {
        return sections.hashCode();
    }

    /** A line for each subject, and under it one for each fact. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        sections.forEach((subject, facts) -> {
            text.append(subject).append('\n');
            facts.forEach((name, value) -> text.append("  " + name + ": " + value + "\n"));
        });
        return isEmpty()
                ? "no provenance"
                : ControlCharacters.maskedInLines(text.toString().stripTrailing());
    }

    private static List<String> keysOfBoth(Map<String, ?> first, Map<String, ?> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .toList();
    }

    private Provenance withAnalysis(String name, String value) {
        Map<String, Map<String, String>> changed = changeable();
        changed.computeIfAbsent(ANALYSIS, unused -> new LinkedHashMap<>()).put(name, value);
        return new Provenance(changed, saver);
    }

    private Map<String, Map<String, String>> changeable() {
        Map<String, Map<String, String>> copy = new LinkedHashMap<>();
        sections.forEach((subject, facts) -> copy.put(subject, new LinkedHashMap<>(facts)));
        return copy;
    }
}
