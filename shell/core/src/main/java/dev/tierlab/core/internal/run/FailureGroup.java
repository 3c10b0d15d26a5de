package dev.tierlab.core.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The cells in which one policy failed in one way. A bug in a policy tends to fail every cell of a sweep. */
public record FailureGroup(Outcome.Failure first, List<Outcome.Failure> others) {
    private static final int OTHERS_NAMED = 5;

    /** What differs from cell to cell: names of files, and all numbers but the line's at the end. */
    private static final Pattern PARTICULARS = Pattern.compile("'[^']*'|\\d++(?!$)");

    public static List<FailureGroup> of(List<Outcome.Failure> failures) {
        return failures.stream()
                .collect(Collectors.groupingBy(FailureGroup::kindOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new FailureGroup(alike.get(0), alike.subList(1, alike.size())))
                .toList();
    }

    /** Lines to add to the first one's message. */
    public String describeOthers() {
        int unnamed = others.size() - OTHERS_NAMED;
        return others.stream().limit(OTHERS_NAMED).map(this::describe).collect(Collectors.joining())
                + (unnamed > 0 ? "\n  and in " + unnamed + " more" : "");
    }

    private String describe(Outcome.Failure other) {
        Cell cell = other.cell();
        return "\n  likewise " + (cell.policy().equals(first.cell().policy()) ? "" : "as '" + cell.policy() + "' ")
                + other.cause().when() + " (" + cell.describe() + ")";
    }

    private static String kindOf(Outcome.Failure failure) {
        return failure.cell().policy().name() + " "
                + PARTICULARS
                        .matcher(String.valueOf(failure.cause().getMessage()))
                        .replaceAll("");
    }
}
