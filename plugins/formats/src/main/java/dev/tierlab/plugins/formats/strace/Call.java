package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A system call that has returned, with its arguments and result as strace printed them. */
record Call(String name, List<String> arguments, String result, long timeUs) {
    private static final int SAFE_DIGITS = 18;
    private static final Pattern NUMBER = Pattern.compile("\\[?(-?)(?:0x(\\p{XDigit}+)|(\\d+))(?![\\w.])");

    /** The name of the call that the text starts with, or "". */
    static String nameOf(String text) {
        int end = 0;
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        return text.startsWith("(", end) ? text.substring(0, end).toLowerCase(Locale.ROOT) : "";
    }

    /** Empty if the text stops before the result. */
    static Optional<Call> parse(String text, long timeUs) {
        List<String> arguments = new ArrayList<>();
        int from = text.indexOf('(') + 1;
        int depth = 0;
        for (int i = from; i < text.length(); i = Syntax.after(text, i)) {
            char c = text.charAt(i);
            if (depth == 0 && (c == ',' || c == ')')) {
                arguments.add(text.substring(from, i).strip());
                from = i + 1;
                if (c == ')') {
                    String rest = text.substring(from).strip();
                    return rest.startsWith("=") && rest.length() > 1
                            ? Optional.of(new Call(
                                    nameOf(text), arguments, rest.substring(1).strip(), timeUs))
                            : Optional.empty();
                }
            }
            depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
        }
        return Optional.empty();
    }

    boolean failed() {
        return result.startsWith("-") || result.startsWith("?");
    }

    long returned() {
        return number(result, "result");
    }

    long descriptor(String text) {
        long number = number(text, "descriptor");
        if (number > Integer.MAX_VALUE * 2L + 1) {
            throw bad("descriptor", text, "is too large");
        }
        return number;
    }

    String argument(int index) {
        if (index >= arguments.size()) {
            throw new BadInputException(name + " has too few arguments");
        }
        return arguments.get(index);
    }

    /** The argument, or "" for one that this form of the call lacks. */
    String optional(int index) {
        return index < arguments.size() ? arguments.get(index) : "";
    }

    /** The number that the text starts with, perhaps inside a bracket. */
    long number(String text, String what) {
        int end = 0;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        boolean plain = end > 0
                && end <= SAFE_DIGITS
                && (end == text.length() || text.charAt(end) == '<' || text.charAt(end) == ' ');
        return plain ? Long.parseLong(text, 0, end, 10) : unusualNumber(text, what);
    }

    private long unusualNumber(String text, String what) {
        Matcher number = NUMBER.matcher(text);
        if (!number.lookingAt()) {
            throw bad(what, text, "is not a number");
        }
        if (!number.group(1).isEmpty()) {
            throw bad(what, text, "is negative");
        }
        try {
            return number.group(2) != null ? Long.parseLong(number.group(2), 16) : Long.parseLong(number.group(3));
        } catch (NumberFormatException e) {
            throw bad(what, text, "is too large");
        }
    }

    BadInputException bad(String what, String text, String fault) {
        String shown = text.substring(0, Math.min(text.length(), 40)).replaceAll("\\p{Cc}", "?");
        return new BadInputException("the " + what + " '" + shown + "' of " + name + " " + fault);
    }
}
