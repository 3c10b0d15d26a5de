package dev.tierlab.report.internal.data;

import java.util.regex.Pattern;

/** Makes users' text safe to show, so that it stays text wherever it is written. */
public final class Printable {
    /** What XML forbids, and what a terminal would obey. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Printable() {}

    public static String line(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(found -> found.group().isBlank() ? " " : "?");
    }

    /** One line, for the content or a quoted attribute of an SVG or HTML element. */
    public static String markup(String text) {
        return line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
