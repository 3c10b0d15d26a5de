package dev.tierlab.cli.repl;

import static org.jline.utils.AttributedStyle.DEFAULT;

import dev.tierlab.dsl.internal.syntax.Lexer;
import dev.tierlab.dsl.internal.syntax.Token;
import dev.tierlab.dsl.internal.syntax.Vocabulary;
import java.util.HashSet;
import java.util.Set;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the line as it is typed, with the terminal's own palette so that light and dark themes both work. */
final class SyntaxColours extends DefaultHighlighter {
    private static final Set<String> KEYWORDS =
            Set.of(("as assert boolean break case catch class continue def do double "
                            + "else enum extends false final finally for if implements import in "
                            + "instanceof int interface long "
                            + "new null private return static switch this throw true try var void while")
                    .split(" "));

    /** Filled at the first word, which keeps reflection out of the wait for the prompt. */
    private final Set<String> dslWords = new HashSet<>();

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        boolean marking = reader.getSearchTerm() != null || reader.getRegionActive() != LineReader.RegionType.NONE;
        if (marking || buffer.chars().anyMatch(c -> c != '\n' && c != '\t' && Character.isISOControl(c))) {
            return super.highlight(reader, buffer);
        }
        AttributedStringBuilder coloured = new AttributedStringBuilder();
        int done = 0;
        for (Token token : Lexer.tokens(buffer)) {
            coloured.append(buffer, done, token.start()).styled(styleOf(token), token.text());
            done = token.end();
        }
        return coloured.append(buffer, done, buffer.length()).toAttributedString();
    }

    private AttributedStyle styleOf(Token token) {
        return switch (token.kind()) {
            case STRING -> DEFAULT.foreground(AttributedStyle.GREEN);
            case NUMBER -> DEFAULT.foreground(AttributedStyle.CYAN);
            case COMMENT -> DEFAULT.faint();
            case WORD ->
                KEYWORDS.contains(token.text())
                        ? DEFAULT.foreground(AttributedStyle.MAGENTA)
                        : isDslWord(token.text()) ? DEFAULT.bold() : DEFAULT;
            case NEWLINE, SYMBOL -> DEFAULT;
        };
    }

    private boolean isDslWord(String word) {
        if (dslWords.isEmpty()) {
            for (Vocabulary.Word outer : Vocabulary.topLevel()) {
                dslWords.add(outer.name());
                Vocabulary.insideBlockOf(outer.name()).forEach(inner -> dslWords.add(inner.name()));
            }
        }
        return dslWords.contains(word) || Command.named(word).isPresent();
    }
}
