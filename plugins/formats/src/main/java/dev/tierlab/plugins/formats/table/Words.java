package dev.tierlab.plugins.formats.table;

import dev.tierlab.plugins.formats.text.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A vocabulary that lists its words, in lower case. One that ends in {@code *} is a start, and the first match wins.
 */
record Words(List<String> words, List<Op> ops) implements Vocabulary {
    /** Each argument is words between spaces. */
    static Words of(String reads, String writes) {
        return new Words(List.of(), List.of()).and(Op.READ, reads).and(Op.WRITE, writes);
    }

    /** Words that are tried before those that it has. */
    Words but(Op op, String more) {
        return add(0, op, more);
    }

    Words and(Op op, String more) {
        return add(words.size(), op, more);
    }

    private Words add(int index, Op op, String more) {
        List<String> added = more.isEmpty() ? List.of("") : Cells.parts(more, " ");
        Words all = new Words(new ArrayList<>(words), new ArrayList<>(ops));
        all.words.addAll(index, added);
        all.ops.addAll(index, Collections.nCopies(added.size(), op));
        return all;
    }

    @Override
    public @Nullable Op of(String word) {
        for (int i = 0; i < words.size(); i++) {
            String known = words.get(i);
            if (known.endsWith("*")
                    ? word.regionMatches(true, 0, known, 0, known.length() - 1)
                    : word.equalsIgnoreCase(known)) {
                return ops.get(i);
            }
        }
        return null;
    }

    @Override
    public String fault() {
        return "is none of " + words.stream().filter(word -> !word.isEmpty()).collect(Collectors.joining(", "));
    }
}
