package dev.tierlab.plugins.formats.procmon;

import dev.tierlab.api.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Detail column: {@code Name: value, Name: value, value}. Its names are English in every locale. */
record Detail(String text) {
    /** Groups of two digits are Indian, and groups of four East Asian. */
    private static final Pattern GROUPED = Pattern.compile(
            "-?(?:\\d++|\\d{1,4}+([,.'\\p{Zs}\u2019\u066c])(?:\\d{2,4}+\\1){0,8}\\d{3,4}+)(?=[,;] ?[A-Za-z]|$)");

    boolean has(String words) {
        return text.contains(words);
    }

    /** The rest of the text, for a value that comes last and may hold anything. */
    String after(String name) {
        return text.substring(valueOf(name));
    }

    /** It is negative only for the marks that stand in for an offset. */
    long number(String name) {
        int from = valueOf(name);
        Matcher number = GROUPED.matcher(text).region(from, text.length());
        if (!number.lookingAt()) {
            throw new BadInputException("the " + name + " in the Detail is not a whole number");
        }
        long value = 0;
        for (int i = from; i < number.end(); i++) {
            char digit = text.charAt(i);
            if (digit >= '0' && digit <= '9') {
                if (value >= Long.MAX_VALUE / 10) {
                    throw new BadInputException("the " + name + " in the Detail is too large");
                }
                value = value * 10 + (digit - '0');
            }
        }
        return text.charAt(from) == '-' ? -value : value;
    }

    long size(String name) {
        long size = number(name);
        if (size < 0) {
            throw new BadInputException("the " + name + " in the Detail is negative");
        }
        return size;
    }

    private int valueOf(String name) {
        int at = text.indexOf(name + ": ");
        if (at < 0) {
            throw new BadInputException("the Detail has no " + name);
        }
        return at + name.length() + 2;
    }
}
