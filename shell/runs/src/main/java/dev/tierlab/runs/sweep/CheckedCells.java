package dev.tierlab.runs.sweep;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.trace.PagedTrace;
import dev.tierlab.runs.cells.CacheSpec;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Conditions;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceLoader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cells that have all been prepared once, which finds any bad input. Their traces are kept while they fit a budget; the
 * others are read again when their turn comes, so a sweep can have any number of traces.
 */
final class CheckedCells {
    /** All that a controller or an operating system depends on. */
    private record Drives(
            NamedTrace trace,
            Conditions conditions,
            Variant storage,
            Variant swap,
            Variant os,
            @Nullable CacheSpec cache) {}

    private final List<Cell> cells;

    private final TraceLoader loader;
    private final Map<Integer, PreparedCell> kept = new HashMap<>();
    private final SharedPass passes = new SharedPass();
    private long keptBytes;
    private long events;

    CheckedCells(List<Cell> cells, TraceLoader loader, long budgetBytes) {
        this.cells = cells;

        this.loader = loader;
        Set<PagedTrace> keptTraces = new HashSet<>();
        Set<Drives> checkedDrives = new HashSet<>();
        long resultBytes = 0;
        for (int i = 0; i < cells.size(); i++) {
            Cell given = cells.get(i);
            PreparedCell cell = PreparedCell.of(given, loader);
            HierarchySpec system = given.hierarchy();
            if (checkedDrives.add(new Drives(
                    given.trace(), given.conditions(), system.storage(), system.swap(), system.os(), system.cache()))) {
                cell.checkDevices();
            }
            resultBytes += cell.resultBytes();
            if (resultBytes > Heap.bytes() * 7 / 8) {
                throw new BadInputException(
                        "the experiment has " + Numbers.grouped(cells.size()) + " cells, and the results of "
                                + Numbers.grouped(i) + " are " + Heap.limit() + ", or ask for fewer intervals");
            }
            passes.offer(i, cell);
            PagedTrace trace = cell.trace();
            events += trace.events().length();
            if ((i == 0 || keptBytes + trace.heapBytes() <= budgetBytes) && keptTraces.add(trace)) {
                keptBytes += trace.heapBytes();
            }
            if (keptTraces.contains(trace)) {
                kept.put(i, cell);
            }
        }
    }

    /** Hands a cell over, and lets go of it. */
    PreparedCell take(int index) {
        PreparedCell cell = kept.remove(index);
        return cell != null ? cell : PreparedCell.of(cells.get(index), loader);
    }

    /** The cells that are best replayed together with this one, which is the first of them. */
    List<Integer> groupAt(int index, int threads) {
        return passes.startingAt(index, cells.size() / threads);
    }

    long keptBytes() {
        return keptBytes;
    }

    /** The events of all cells together. */
    long events() {
        return events;
    }
}
