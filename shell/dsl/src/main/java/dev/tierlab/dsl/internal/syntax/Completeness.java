package dev.tierlab.dsl.internal.syntax;

import static java.util.stream.Collectors.joining;

import dev.tierlab.dsl.internal.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells whether text is ready to run, or more lines must follow. Text that is beyond repair counts as ready. */
public final class Completeness {
    /** Matched against the outline, in which brackets are empty and tokens are a space apart. */
    private static final Pattern AWAITS_MORE = Pattern.compile(String.join(
            "|",
            ".*([,.=/&|?:<\\\\]|(?<!\\+ )\\+|(?<!- )-|(?<!\\. )\\*|\\belse)",
            "(@ [\\w$]+( \\. [\\w$]+)*( \\( \\))? ?)+",
            "(.* else )?(if|for|while) \\( \\)",
            "try \\{ }",
            "(.* )?(?<!\\. )(class|interface|enum) \\w[^{]*"));

    private static final Pattern CONTINUATION =
            Pattern.compile("\\s*([?*]?\\.\\p{Alpha}|[?:]\\s|\\?:|&&|\\|\\||(else|catch|finally)\\b)");

    private Completeness() {}

    public static boolean isComplete(String text) {
        for (Token token : Lexer.tokens(text)) {
            if (token.unclosed()) {
                return token.kind() == Kind.STRING
                        && !token.text().startsWith("'''")
                        && !token.text().startsWith("\"\"\"");
            }
        }
        List<Token> outline = new ArrayList<>();
        StringBuilder closers = new StringBuilder();
        for (Token token : Lexer.code(text)) {
            if (token.nesting() < 0) {
                if (!closers.toString().endsWith(token.text())) {
                    return true;
                }
                closers.setLength(closers.length() - 1);
            }
            if (closers.isEmpty()) {
                outline.add(token);
            }
            if (token.nesting() > 0) {
                closers.append(")]}".charAt("([{".indexOf(token.text())));
            }
        }
        return closers.isEmpty() && !AWAITS_MORE.matcher(sketch(outline)).matches();
    }

    /** Whether a line carries on a statement that seemed complete, as {@code .run()} and {@code else} do. */
    static boolean continues(String line) {
        return CONTINUATION.matcher(line).lookingAt();
    }

    private static String sketch(List<Token> outline) {
        return outline.stream()
                .map(token -> token.kind() == Kind.STRING ? "''" : token.text())
                .collect(joining(" "));
    }
}
