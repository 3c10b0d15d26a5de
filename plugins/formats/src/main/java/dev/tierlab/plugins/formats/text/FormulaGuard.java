package dev.tierlab.plugins.formats.text;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a name as a formula. Saved tables have the same rule. */
public final class FormulaGuard {
    /** Some spreadsheets skip spaces before a formula, and some take the full-width signs too. */
    private static final Pattern NEEDS_APOSTROPHE =
            Pattern.compile("['\\t\\r\\n]|\\s*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20]");

    private FormulaGuard() {}

    public static String add(String text) {
        return NEEDS_APOSTROPHE.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'")
                        && NEEDS_APOSTROPHE.matcher(text.substring(1)).lookingAt()
                ? text.substring(1)
                : text;
    }
}
