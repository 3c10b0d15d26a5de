package dev.tierlab.dsl;

import dev.tierlab.api.BadInputException;
import java.util.HashMap;
import java.util.Map;

/** The words of a block that take one value, so that a second would push the first out unseen. */
final class SingleWords {
    private final String block;
    private final Map<String, Object> values = new HashMap<>();

    SingleWords(String block) {
        this.block = block;
    }

    void check(String word, Object value, String remedy) {
        if (!values.getOrDefault(word, value).equals(value)) {
            throw new BadInputException(
                    "this " + block + " has its '" + word + "' already, and can have only one; " + remedy);
        }
        note(word, value);
    }

    void note(String word, Object value) {
        values.put(word, value);
    }
}
