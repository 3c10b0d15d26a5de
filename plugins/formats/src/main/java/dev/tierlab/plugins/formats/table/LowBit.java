package dev.tierlab.plugins.formats.table;

import dev.tierlab.plugins.formats.text.Cells;
import org.jspecify.annotations.Nullable;

/** Flags, of which bit 0 alone tells a read from a write. */
record LowBit(Op clear, Op set) implements Vocabulary {
    @Override
    public @Nullable Op of(String word) {
        if (!Cells.isHex(word)) {
            return null;
        }
        return Character.digit(word.charAt(word.length() - 1), 16) % 2 == 0 ? clear : set;
    }

    @Override
    public String fault() {
        return "is not a whole number";
    }
}
