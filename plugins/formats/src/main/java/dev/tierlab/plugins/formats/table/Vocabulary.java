package dev.tierlab.plugins.formats.table;

import org.jspecify.annotations.Nullable;

/** The words of a column of ops. */
public interface Vocabulary {
    /** Null for a word that it lacks. Letter case does not count. */
    @Nullable
    Op of(String word);

    /** What is wrong with such a word, as in "is not read or write". */
    String fault();
}
