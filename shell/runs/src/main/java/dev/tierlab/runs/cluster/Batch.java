package dev.tierlab.runs.cluster;

import dev.tierlab.runs.cells.Cell;
import dev.tierlab.workloads.NamedTrace;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The work of one task: cells of one trace.
 *
 * @param places where each cell is in the experiment
 */
public record Batch(List<Integer> places, PackedCells packed) implements Serializable {
    /** A batch for each trace, unless that would leave cores idle. */
    static List<Batch> split(List<Cell> cells, int cores) {
        Map<NamedTrace, List<Integer>> byTrace = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            byTrace.computeIfAbsent(cells.get(i).trace(), unused -> new ArrayList<>())
                    .add(i);
        }
        int partsWanted = (cores + byTrace.size() - 1) / byTrace.size();
        List<Batch> batches = new ArrayList<>();
        for (List<Integer> indexes : byTrace.values()) {
            int parts = Math.min(partsWanted, indexes.size());
            for (int part = 0; part < parts; part++) {
                List<Integer> some = List.copyOf(
                        indexes.subList(part * indexes.size() / parts, (part + 1) * indexes.size() / parts));
                batches.add(new Batch(
                        some, new PackedCells(some.stream().map(cells::get).toList())));
            }
        }
        return batches;
    }
}
