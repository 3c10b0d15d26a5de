package dev.tierlab.plugins.formats.text;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column's name says.
 *
 * @param plain in lower case, with letters and digits alone
 * @param unit one of s, ms, us, ns, byte, sector, kib and page, or "" if the name does not tell
 */
public record ColumnName(
        String text, String plain, @Nullable Role role, String unit) {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Map<Role, Pattern> ROLES = new EnumMap<>(Role.class);
    private static final Map<String, String> UNITS = new HashMap<>();

    static {
        spell("s", "sec secs second seconds");
        spell("ms", "msec msecs millis milliseconds");
        spell("us", "usec usecs micros microseconds \u00b5s \u03bcs");
        spell("ns", "nsec nsecs nanos nanoseconds");
        spell("byte", "b bytes");
        spell("sector", "sectors");
        spell("kib", "kb");
        spell("page", "pages");
        String suffix = "(?:(?:in)?(" + String.join("|", UNITS.keySet()) + "))?";
        for (Role role : Role.values()) {
            boolean counts = role == Role.TIME || role == Role.OFFSET || role == Role.SIZE;
            ROLES.put(role, Pattern.compile("(?:" + role.names() + ")" + (counts ? suffix : "()")));
        }
    }

    public static ColumnName of(String text) {
        String plain = Cells.plain(text);
        for (Map.Entry<Role, Pattern> role : ROLES.entrySet()) {
            Matcher name = role.getValue().matcher(plain);
            // Plurals count things: "sectors" is a size, and no sector in seconds.
            if (name.matches() && !(role.getKey() == Role.OFFSET && "s".equals(name.group(1)))) {
                return new ColumnName(
                        text, plain, role.getKey(), unitNamed(name.group(1)).orElse(impliedUnit(plain)));
            }
        }
        String[] words = WORD_BREAK.split(text);
        String last = words.length > 1 ? words[words.length - 1] : "";
        return new ColumnName(text, plain, null, unitNamed(last).orElse(""));
    }

    /** Whether it may say how many times a row happens. */
    public boolean mayRepeat() {
        return role == Role.REPEAT
                || plain.matches(
                        "(access|req|request|io|ref)?(count|cnt)|freq|frequency|weight|times|occurrences|ops|(n|num)(ops|reqs|requests|accesses)");
    }

    /** The unit that a word spells. */
    public static Optional<String> unitNamed(@Nullable String word) {
        return Optional.ofNullable(word).map(given -> UNITS.get(given.toLowerCase(Locale.ROOT)));
    }

    private static String impliedUnit(String plain) {
        if (plain.contains("sector") || plain.endsWith("lba") || plain.endsWith("lbn")) {
            return "sector";
        }
        if (plain.contains("page") || plain.endsWith("lpn")) {
            return "page";
        }
        return plain.contains("byte") || plain.endsWith("offset") ? "byte" : plain.equals("seconds") ? "s" : "";
    }

    private static void spell(String unit, String others) {
        UNITS.put(unit, unit);
        Arrays.stream(others.split(" ")).forEach(other -> UNITS.put(other, unit));
    }
}
