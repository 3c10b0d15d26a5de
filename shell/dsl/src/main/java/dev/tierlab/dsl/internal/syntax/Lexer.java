package dev.tierlab.dsl.internal.syntax;

import dev.tierlab.dsl.internal.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Groovy into tokens. It accepts any text, however wrong or unfinished. */
public final class Lexer {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
    private static final Pattern NUMBER = Pattern.compile("\\d\\w*(\\.\\d\\w*)?");
    private static final Pattern LINE_COMMENT = Pattern.compile("(//|\\A#!)[^\n]*");
    private static final List<String> QUOTES = List.of("'''", "\"\"\"", "'", "\"");

    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    private Lexer(String source, int start) {
        this.source = source;
        position = start;
    }

    public static List<Token> tokens(String source) {
        Lexer lexer = new Lexer(source, 0);
        while (lexer.position < source.length()) {
            lexer.advance();
        }
        return lexer.tokens;
    }

    /** The tokens that are neither comments nor line ends. */
    public static List<Token> code(String source) {
        return tokens(source).stream()
                .filter(token -> token.kind() != Kind.COMMENT && token.kind() != Kind.NEWLINE)
                .toList();
    }

    private void advance() {
        char next = source.charAt(position);
        if (next == '\n') {
            add(Kind.NEWLINE, position + 1, false);
        } else if (Character.isWhitespace(next)) {
            position++;
        } else if (source.startsWith("/*", position)) {
            int close = source.indexOf("*/", position + 2);
            add(Kind.COMMENT, close < 0 ? source.length() : close + 2, close < 0);
        } else if (!match(LINE_COMMENT, Kind.COMMENT)
                && !match(WORD, Kind.WORD)
                && !match(NUMBER, Kind.NUMBER)
                && !matchString()) {
            add(Kind.SYMBOL, source.offsetByCodePoints(position, 1), false);
        }
    }

    private boolean match(Pattern pattern, Kind kind) {
        Matcher matcher = pattern.matcher(source).useAnchoringBounds(false).region(position, source.length());
        boolean found = matcher.lookingAt();
        if (found) {
            add(kind, matcher.end(), false);
        }
        return found;
    }

    private boolean matchString() {
        for (String quote : QUOTES) {
            if (source.startsWith(quote, position)) {
                addString(quote);
                return true;
            }
        }
        boolean slashy = source.charAt(position) == '/' && expectsOperand();
        if (slashy) {
            addString("/");
        }
        return slashy;
    }

    private boolean expectsOperand() {
        if (tokens.isEmpty()) {
            return true;
        }
        Token last = tokens.get(tokens.size() - 1);
        return last.kind() == Kind.NEWLINE || last.isOneOf("([{,=~:;!&|?") || last.is("case") || last.is("return");
    }

    private void addString(String quote) {
        int at = position + quote.length();
        while (at < source.length() && (quote.length() > 1 || source.charAt(at) != '\n')) {
            if (source.startsWith(quote, at)) {
                add(Kind.STRING, at + quote.length(), false);
                return;
            }
            boolean interpolation = quote.startsWith("\"") && source.startsWith("${", at);
            at = interpolation ? endOfBraces(at + 1) : at + (source.charAt(at) == '\\' ? 2 : 1);
        }
        add(Kind.STRING, Math.min(at, source.length()), true);
    }

    private int endOfBraces(int opening) {
        Lexer inner = new Lexer(source, opening);
        int depth = 0;
        do {
            char next = source.charAt(inner.position);
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            inner.advance();
        } while (depth > 0 && inner.position < source.length());
        return inner.position;
    }

    private void add(Kind kind, int end, boolean unclosed) {
        tokens.add(new Token(kind, source.substring(position, end), position, unclosed));
        position = end;
    }
}
