package dev.tierlab.core.internal.tables;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;

/** Fits text into a number of a terminal's columns. */
public final class Wrapping {
    private static final int FIRST_COMBINING_MARK = 0x300;
    private static final String HANGING_INDENT = "  ";

    private Wrapping() {}

    /**
     * Breaks at spaces; a word that is wider than a line, after a slash if it can. There is always one line at least.
     */
    public static List<String> lines(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        for (int fit = fitting(rest, width); fit < rest.length(); fit = fitting(rest, width)) {
            int space = rest.lastIndexOf(' ', fit);
            int slash = rest.lastIndexOf('/', fit - 1);
            int end = space > 0 ? space : slash > 0 ? slash + 1 : fit;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    /** Breaks at spaces alone, so that a long path can still be copied, and indents every line after the first. */
    public static List<String> hanging(String text, int width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (line.isEmpty()) {
                line = word;
            } else if (widthOf(line) + 1 + widthOf(word) <= width || widthOf(HANGING_INDENT + word) > width) {
                line += " " + word;
            } else {
                lines.add(line);
                line = HANGING_INDENT + word;
            }
        }
        lines.add(line);
        return lines;
    }

    static int widthOf(String text) {
        return text.codePoints().map(Wrapping::widthOf).sum();
    }

    /** The length of the longest start that fits, which has one character at least. */
    private static int fitting(String text, int width) {
        int end = 0;
        long used = 0;
        while (end < text.length()) {
            used += widthOf(text.codePointAt(end));
            if (used > width && end > 0) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    /** Korean, Chinese and Japanese characters take two columns, and accents none. */
    private static int widthOf(int character) {
        if (character < FIRST_COMBINING_MARK) {
            return 1;
        }
        return switch (UnicodeScript.of(character)) {
            case HANGUL, HAN, HIRAGANA, KATAKANA -> 2;
            default -> Character.getType(character) == Character.NON_SPACING_MARK ? 0 : 1;
        };
    }
}
