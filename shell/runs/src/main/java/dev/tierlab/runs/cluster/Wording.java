package dev.tierlab.runs.cluster;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts an executor's messages in the words that the user knows, such as the paths that were typed. */
record Wording(Map<String, String> replacements) implements Serializable {
    /** Unless executors are threads of the driver, it is Spark that sets their heap. */
    static Wording ofHeapAt(String master) {
        return new Wording(
                Cluster.isLocal(master)
                        ? Map.of()
                        : Map.of(
                                "JAVA_OPTS=-Xmx", "JAVA_OPTS=-Dspark.executor.memory=",
                                "-Xmx in JAVA_OPTS", "-Dspark.executor.memory in JAVA_OPTS"));
    }

    Wording and(Wording other) {
        Map<String, String> both = new HashMap<>(replacements);
        both.putAll(other.replacements);
        return new Wording(both);
    }

    String apply(String message) {
        if (replacements.isEmpty()) {
            return message;
        }
        String any = replacements.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return Pattern.compile(any)
                .matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(replacements.getOrDefault(found.group(), "")));
    }
}
