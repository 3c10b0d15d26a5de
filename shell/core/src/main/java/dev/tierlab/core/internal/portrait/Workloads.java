package dev.tierlab.core.internal.portrait;

import dev.tierlab.api.BadInputException;
import dev.tierlab.core.Trace;
import dev.tierlab.core.internal.traces.TraceLoader;
import dev.tierlab.core.internal.traces.TraceNames;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.engine.trace.UnseenIo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/** One or more traces, whose rows share each table. */
public final class Workloads {
    private final List<Workload> workloads;

    public Workloads(List<Trace> traces, TraceLoader loader) {
        if (traces.isEmpty()) {
            throw new BadInputException("there is no trace to describe");
        }
        workloads = TraceNames.distinct(traces).stream()
                .map(trace ->
                        new Workload(trace.name(), loader.load(trace.source(), Geometry.DEFAULT), loader.listener()))
                .toList();
        for (Workload workload : workloads) {
            UnseenIo.warning("trace " + workload.name(), workload.trace().unseen())
                    .ifPresent(loader.listener()::notice);
        }
    }

    /** Each trace's rows in turn, behind a column that names the trace. */
    public List<Column<?>> columns(Function<Workload, List<Column<?>>> table) {
        StringColumn names = StringColumn.create("trace");
        List<Column<?>> columns = new ArrayList<>(List.of(names));
        for (Workload workload : workloads) {
            List<Column<?>> part = rowsOf(workload, table);
            for (int row = 0; row < part.get(0).size(); row++) {
                names.append(workload.name());
            }
            if (columns.size() == 1) {
                columns.addAll(part);
            } else {
                for (int i = 0; i < part.size(); i++) {
                    append(columns.get(i + 1), part.get(i));
                }
            }
        }
        return columns;
    }

    public boolean anyHasMoreFilesThan(int count) {
        return workloads.stream()
                .anyMatch(workload -> workload.trace().pages().files().size() > count);
    }

    private static List<Column<?>> rowsOf(Workload workload, Function<Workload, List<Column<?>>> table) {
        try {
            return table.apply(workload);
        } catch (BadInputException e) {
            throw new BadInputException(workload.name() + ": " + e.getMessage(), e);
        }
    }

    @SuppressWarnings("unchecked") // One function made both columns.
    private static <T> void append(Column<T> column, Column<?> more) {
        column.append((Column<T>) more);
    }
}
