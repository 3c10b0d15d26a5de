package dev.tierlab.plugins.formats.table;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.Fields;
import dev.tierlab.api.trace.Symbols;
import java.util.Arrays;
import java.util.Locale;

/** What each row's op means. It asks the vocabulary once for a word, and makes no string for a word that it has met. */
final class OpColumn {
    private final Column column;
    private final Vocabulary vocabulary;
    private final Symbols symbols;
    private Op[] ops = new Op[4];
    private int count;

    OpColumn(Column column, Vocabulary vocabulary) {
        this.column = column;
        this.vocabulary = vocabulary;
        this.symbols = new Symbols(column.field());
    }

    Op of(Fields row) {
        int symbol = symbols.of(row);
        if (symbol == count) {
            learn(row);
        }
        return ops[symbol];
    }

    String word(Fields row) {
        return row.text(column.field()).toLowerCase(Locale.ROOT);
    }

    BadInputException bad(Fields row, String fault) {
        return row.bad(column.field(), column.what(), fault);
    }

    private void learn(Fields row) {
        Op op = vocabulary.of(row.text(column.field()));
        if (op == null) {
            throw bad(row, vocabulary.fault());
        }
        if (count == ops.length) {
            ops = Arrays.copyOf(ops, 2 * count);
        }
        ops[count++] = op;
    }
}
