package dev.tierlab.core.internal.transform;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.core.internal.tables.EnumWords;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.engine.trace.Requests;
import dev.tierlab.engine.trace.Requests.Op;
import java.util.List;
import java.util.function.Predicate;

/** Keeps, or drops, the requests of some operations. */
public record OpFilter(List<String> ops, boolean keep) implements Selection {
    /** In the order of {@link Op}. */
    private static final List<String> NAMES = EnumWords.all(Op.class);

    public OpFilter {
        if (ops.isEmpty()) {
            throw new BadInputException("name one or more of " + String.join(", ", NAMES));
        }
        for (String op : ops) {
            if (!NAMES.contains(op)) {
                throw Names.unknown("operation", op, NAMES);
            }
        }
    }

    @Override
    public String describe() {
        return (keep ? "only " : "no ") + String.join(" ", ops);
    }

    @Override
    public Predicate<Requests> keeps(PagedTrace trace) {
        boolean[] kept = new boolean[NAMES.size()];
        for (int op = 0; op < kept.length; op++) {
            kept[op] = ops.contains(NAMES.get(op)) == keep;
        }
        return request -> kept[request.op().ordinal()];
    }
}
