package dev.tierlab.cli.repl;

import dev.tierlab.dsl.internal.syntax.Lexer;
import dev.tierlab.dsl.internal.syntax.Token;
import dev.tierlab.dsl.internal.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where in a line Tab was pressed.
 *
 * @param before the tokens before the fragment, without comments
 * @param fragment what has been typed of the word, string or argument that is to be completed
 * @param quote the quote that the fragment follows, if it is in a string
 * @param command the command that the fragment is the argument of
 */
record Cursor(List<Token> before, String fragment, String quote, Optional<Command> command) {
    /**
     * The call whose arguments are being typed.
     *
     * @param receiver where in the tokens the value before the call's dot ends, or -1 if it has none
     * @param strings the arguments so far that are strings
     */
    record Call(String name, int receiver, List<String> strings) {}

    private static final Pattern COMMAND = Pattern.compile("\\s*:?([a-z]+) +([^'\"(=]*)");

    static Cursor after(String text) {
        Matcher line = COMMAND.matcher(text);
        if (line.matches() && Command.named(line.group(1)).isPresent()) {
            return new Cursor(List.of(), line.group(2), "", Command.named(line.group(1)));
        }
        List<Token> tokens = new ArrayList<>(Lexer.tokens(text));
        tokens.removeIf(token -> token.kind() == Kind.COMMENT);
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (last == null || last.end() < text.length() || !(last.kind() == Kind.WORD || last.unclosed())) {
            return new Cursor(tokens, "", "", Optional.empty());
        }
        tokens.remove(tokens.size() - 1);
        return last.unclosed()
                ? new Cursor(tokens, last.unquoted(), last.text().substring(0, 1), Optional.empty())
                : new Cursor(tokens, last.text(), "", Optional.empty());
    }

    boolean follows(String symbol) {
        return is(before.size() - 1, symbol);
    }

    /** The name of the argument whose value this is, as {@code x} in {@code x: '}; empty if it has none. */
    String argumentName() {
        return follows(":") && before.size() > 1 ? before.get(before.size() - 2).text() : "";
    }

    Optional<Call> call() {
        int start = before.size();
        while (start > 0 && !startsStatement(start)) {
            start = opening(start - 1);
            if (is(start, "(") && isOpen(start) && isWord(start - 1)) {
                return Optional.of(callAt(start - 1));
            }
        }
        // Without parentheses, the call is the first word that is followed by a value.
        for (int at = start; at < before.size(); at++) {
            boolean beforeValue = at + 1 == before.size() || before.get(at + 1).kind() != Kind.SYMBOL;
            if (isWord(at) && beforeValue && !is(at, "def") && !is(at + 2, "=")) {
                return Optional.of(callAt(at));
            }
        }
        return Optional.empty();
    }

    /** The words whose blocks are open here, such as {@code experiment}. */
    List<String> openBlocks() {
        List<String> words = new ArrayList<>();
        for (int at = 0; at < before.size(); at++) {
            int word = is(at - 1, ")") ? opening(at - 1) - 1 : at - 1;
            if (is(at, "{") && isOpen(at) && isWord(word)) {
                words.add(before.get(word).text());
            }
        }
        return words;
    }

    /** The chain that ends at a token, without dots or arguments: {@code a.b(1).c} gives a, b and c. */
    List<Token> chainEndingAt(int end) {
        List<Token> chain = new ArrayList<>();
        int at = end;
        while (at >= 0) {
            if (before.get(at).nesting() < 0 || before.get(at).kind() == Kind.NEWLINE) {
                at = opening(at) - 1;
                continue;
            }
            chain.add(0, before.get(at));
            at = is(at - 1, ".") ? at - 2 : -1;
        }
        return chain;
    }

    private Call callAt(int word) {
        List<String> strings = before.subList(word, before.size()).stream()
                .filter(token -> token.kind() == Kind.STRING)
                .map(Token::unquoted)
                .toList();
        return new Call(before.get(word).text(), is(word - 1, ".") ? word - 2 : -1, strings);
    }

    private boolean startsStatement(int at) {
        return is(at - 1, ";") || is(at - 1, "{") || (is(at - 1, "\n") && !is(at - 2, ",") && !is(at - 2, "("));
    }

    /** The bracket that a closing one matches; any other token is its own. */
    private int opening(int at) {
        int start = at;
        int depth = Math.min(0, before.get(at).nesting());
        while (depth < 0 && start > 0) {
            start--;
            depth += before.get(start).nesting();
        }
        return start;
    }

    private boolean isOpen(int bracket) {
        int depth = 0;
        for (Token token : before.subList(bracket, before.size())) {
            depth += token.nesting();
            if (depth == 0) {
                return false;
            }
        }
        return true;
    }

    private boolean is(int at, String text) {
        return at >= 0 && at < before.size() && before.get(at).is(text);
    }

    private boolean isWord(int at) {
        return at >= 0 && before.get(at).kind() == Kind.WORD;
    }
}
