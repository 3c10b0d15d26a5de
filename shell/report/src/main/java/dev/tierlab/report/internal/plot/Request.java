package dev.tierlab.report.internal.plot;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that the user chose. Whatever is null or empty is left to the defaults. */
public record Request(
        @Nullable Kind kind,
        @Nullable String x,
        List<String> y,
        @Nullable List<String> by,
        @Nullable List<String> facet,
        @Nullable String value,
        @Nullable String label) {

    /** Every column that is named. */
    public List<String> names() {
        return Stream.concat(
                        Stream.of(x, value, label),
                        Stream.of(y, by, facet).filter(Objects::nonNull).flatMap(List::stream))
                .filter(Objects::nonNull)
                .toList();
    }

    /** One line through the best of each amount of NVM, whichever policy that is. */
    Request forAdvice(String goal) {
        return new Request(
                Kind.LINE,
                "nvm",
                y.isEmpty() ? List.of(goal) : y,
                by == null ? List.of() : by,
                facet,
                value,
                label == null ? "policy" : label);
    }
}
