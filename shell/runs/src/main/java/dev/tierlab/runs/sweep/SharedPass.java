package dev.tierlab.runs.sweep;

import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.replay.StackReplay;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Conditions;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.workloads.NamedTrace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Cells of LRU that differ only in their machines, and so can be counted in one pass over their trace. */
final class SharedPass {
    /** A pass takes about as long as this many replays. */
    private static final int COST = 3;

    private record Key(NamedTrace trace, Variant policy, Conditions conditions) {}

    private final Map<Key, List<Integer>> open = new HashMap<>();
    private final Map<Integer, List<Integer>> byFirstCell = new HashMap<>();

    /** Cells are offered in order. */
    void offer(int index, PreparedCell cell) {
        if (cell.miniatures() != null
                || !StackReplay.suits(cell.trace(), cell.machine(), cell.policy(), cell.settings())) {
            return;
        }
        Key key = new Key(cell.cell().trace(), cell.cell().policy(), cell.cell().conditions());
        List<Integer> members = open.get(key);
        if (members == null || members.size() == StackReplay.MOST_MACHINES) {
            members = new ArrayList<>();
            open.put(key, members);
            byFirstCell.put(index, members);
        }
        members.add(index);
    }

    /** The cells that start with this one: itself alone, unless a pass is quicker and leaves no thread idle for it. */
    List<Integer> startingAt(int index, int cellsPerThread) {
        List<Integer> members = byFirstCell.getOrDefault(index, List.of());
        return Math.min(members.size(), cellsPerThread) > COST ? members : List.of(index);
    }

    /** The results are in the order of the cells. */
    static List<CellResult> run(List<PreparedCell> cells, LongConsumer progress) {
        PreparedCell first = cells.get(0);
        List<Measurements> measured = new StackReplay(
                        first.trace(),
                        cells.stream().map(PreparedCell::machine).toList(),
                        first.policy(),
                        first.settings())
                .run(events -> progress.accept(events * cells.size()));
        return IntStream.range(0, cells.size())
                .mapToObj(i -> cells.get(i).result(measured.get(i)))
                .toList();
    }
}
