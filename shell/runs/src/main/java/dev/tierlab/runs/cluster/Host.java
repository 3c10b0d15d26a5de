package dev.tierlab.runs.cluster;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.Feedback;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.sweep.MemoryBudget;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.TraceSource;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/**
 * What the tasks of one executor share: a budget of memory, the plugins, and the traces. They outlast a job, since a
 * search is many jobs on the same traces.
 */
final class Host {
    static final Host THIS_JVM = new Host(MemoryBudget.ofHeap(Heap.bytes()));

    /** A trace's loader is its own, so that whichever task reads the trace, every one can report what was noticed. */
    record Reader(Equipment.Installed equipment, TraceLoader loader, Set<String> notices) {}

    private record Traces(List<TraceSource> sources, Geometry geometry) {}

    private final MemoryBudget memory;
    private final ReentrantReadWriteLock turns = new ReentrantReadWriteLock(true);
    private final Map<Traces, Reader> readers = new HashMap<>();

    private Equipment.@Nullable Installed installed;
    private String installedId = "";
    private volatile boolean hasBeenShared;

    Host(MemoryBudget memory) {
        this.memory = memory;
    }

    /** The budget goes by estimates. If the heap runs out in company, that proves nothing, so the batch runs alone. */
    BatchReport replay(Shipment shipment, Batch batch, Path scratch) {
        Task task;
        try {
            task = new Task(shipment, batch, memory, cell -> readerOf(cell, shipment, scratch));
        } catch (BadInputException e) {
            return new BatchReport.Refused("on an executor, " + e.getMessage(), List.of());
        }
        try {
            BatchReport report = inTurn(turns.readLock(), task);
            if (!hasBeenShared || !task.ranOutOfMemory()) {
                return report;
            }
        } catch (OutOfMemoryError e) {
            // Alone, it is thrown again or not at all.
        }
        return inTurn(turns.writeLock(), task);
    }

    private BatchReport inTurn(Lock turn, Task task) {
        turn.lock();
        try {
            if (turns.getReadLockCount() > 1) {
                hasBeenShared = true;
            }
            return task.run();
        } finally {
            turn.unlock();
        }
    }

    private synchronized Reader readerOf(Cell cell, Shipment shipment, Path scratch) {
        if (installed == null || !installedId.equals(shipment.equipmentId)) {
            readers.clear();
            installed = shipment.equipment.install(scratch);
            installedId = shipment.equipmentId;
        }
        Equipment.Installed equipment = installed;
        Traces traces = new Traces(
                cell.traces().map(NamedTrace::source).toList(),
                cell.conditions().geometry());
        return readers.computeIfAbsent(traces, unused -> {
            Set<String> notices = new CopyOnWriteArraySet<>(equipment.faults());
            TraceLoader loader = new TraceLoader(equipment.catalogue(), Feedback.ofNotices(notices::add));
            return new Reader(equipment, loader, notices);
        });
    }
}
