package dev.tierlab.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Errors for names that the user may have mistyped. */
public final class Names {
    /** A longer list would bury the suggestion. */
    private static final int MOST_LISTED_BESIDE_A_HINT = 30;

    private Names() {}

    /** For example {@code unknown policy 'lur'; did you mean 'lru'? Known: clock, fifo, lru}. */
    public static BadInputException unknown(String kind, String name, Collection<String> known) {
        Optional<String> closest = closest(name, known);
        Set<String> listed = new TreeSet<>(known);
        String start = "unknown " + kind + " '" + name + "'"
                + closest.map(c -> "; did you mean '" + c + "'?").orElse(".");
        if (closest.isPresent() && listed.size() > MOST_LISTED_BESIDE_A_HINT) {
            return new BadInputException(start);
        }
        return new BadInputException(
                start + (listed.isEmpty() ? " There are none." : " Known: " + String.join(", ", listed)));
    }

    /** The known name that {@code name} is most likely a slip for, if any is close. */
    public static Optional<String> closest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        int tolerance = Math.max(1, typed.length() / 3);
        return known.stream()
                .sorted()
                .filter(c -> distance(typed, c) <= tolerance || isPartOf(typed, c))
                .min(Comparator.comparingInt(c -> distance(typed, c)));
    }

    /** Its start, the start of its plural as in capacity and capacities, or one of its words. */
    private static boolean isPartOf(String typed, String candidate) {
        return typed.length() > 2
                && (candidate.startsWith(typed)
                        || candidate.startsWith(typed.replaceFirst("y$", "ies"))
                        || ("_" + candidate + "_").contains("_" + typed + "_"));
    }

    /** Edit distance, in which a swap of neighbours is one edit. */
    private static int distance(String a, String candidate) {
        String b = candidate.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
