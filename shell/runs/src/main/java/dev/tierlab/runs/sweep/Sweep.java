package dev.tierlab.runs.sweep;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.Heap;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.engine.replay.ReplayFailure;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Ending;
import dev.tierlab.runs.cells.Outcome;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.runs.provenance.CellFingerprint;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of some cells on this machine's threads. When the heap runs out, the error strikes whichever thread asks
 * next, and proves nothing. So each cell that was cut short is then replayed alone, and only one that fails alone is
 * blamed.
 */
final class Sweep {
    /** A cell that is ready, with its key in the journal if it has one. */
    private record Job(int index, PreparedCell cell, Optional<String> key) {}

    private final List<Cell> cells;
    private final IntFunction<PreparedCell> preparation;
    private final IntFunction<List<Integer>> groups;
    private final Journal journal;
    private final Workers workers;
    private final @Nullable Ending[] endings;
    private final List<Future<?>> jobs = new ArrayList<>();
    private final BitSet started = new BitSet();
    private final HeapReserve reserve = new HeapReserve();

    /** Policies that have run out of memory alone, and get no more company. */
    private final Set<String> greedy = new HashSet<>();

    /** Those that also kept what they took. Another cell of theirs would take what is left. */
    private final Map<String, ReplayFailure> hoarders = new HashMap<>();

    private volatile boolean starved;
    private boolean reserving;
    private int settled;
    private int reused;
    private int tooLarge;

    Sweep(
            List<Cell> cells,
            IntFunction<PreparedCell> preparation,
            IntFunction<List<Integer>> groups,
            Journal journal,
            Workers workers) {
        this.cells = cells;
        this.preparation = preparation;
        this.groups = groups;
        this.journal = journal;
        this.workers = workers;
        endings = new Ending[cells.size()];
    }

    Outcome run() {
        for (int i = 0; i < endings.length; i++) {
            boolean alone = false;
            try {
                alone = greedy.contains(cells.get(i).policy().name());
                if (!alone && !started.get(i)) {
                    start(groups.apply(i));
                }
            } catch (OutOfMemoryError e) {
                starved = true;
            }
            if (alone || starved || i == endings.length - 1) {
                settle(i + 1);
            }
        }
        reserve.release();
        Outcome outcome =
                Outcome.of(Stream.of(endings).map(Objects::requireNonNull).toList());
        if (tooLarge == endings.length) {
            Outcome.Failure first = outcome.failures().get(0);
            throw first.cell().refusal((BadInputException)
                    Objects.requireNonNull(first.cause().getCause()));
        }
        return outcome;
    }

    /** How many cells the journal had. */
    int reused() {
        return reused;
    }

    private void start(List<Integer> group) {
        List<Job> due = new ArrayList<>();
        for (int index : group) {
            started.set(index);
            prepare(index)
                    .map(cell -> new Job(index, cell, keyOf(cell)))
                    .filter(job -> !reuse(job))
                    .ifPresent(due::add);
        }
        if (due.isEmpty()) {
            return;
        }
        PreparedCell first = due.get(0).cell();
        if (!reserving && !first.runsOnlyOurCode()) {
            reserving = true;
            reserve.hold();
        }
        jobs.add(workers.start(first.estimatedBytes(), () -> {
            try {
                List<Ending> ended = replay(due, workers.progress());
                for (int i = 0; i < due.size(); i++) {
                    endings[due.get(i).index()] = ended.get(i);
                }
            } catch (OutOfMemoryError e) {
                starved = true;
            }
            return due.size();
        }));
    }

    /** Tells whether the journal had the cell. */
    private boolean reuse(Job job) {
        Optional<CellResult> earlier = job.key().map(journal.earlier()::get).map(job.cell()::result);
        earlier.ifPresent(result -> {
            endings[job.index()] = result;
            workers.progress().accept(job.cell().trace().events().length());
            reused++;
        });
        return earlier.isPresent();
    }

    /** Every cell was sound at the start, but a trace that had to be read again may have changed since. */
    private Optional<PreparedCell> prepare(int index) {
        try {
            return Optional.of(preparation.apply(index));
        } catch (BadInputException e) {
            starved |= outOfMemoryIn(e) != null;
            endings[index] = new Outcome.Failure(
                    cells.get(index), new ReplayFailure("its trace could not be read again: " + e.getMessage(), e));
            return Optional.empty();
        }
    }

    /** Waits for the cells before this one, and gives each an ending. */
    private void settle(int end) {
        awaitIdle();
        boolean doubtful = starved;
        if (doubtful) {
            reserve.release();
        }
        jobs.forEach(workers::await);
        jobs.clear();
        for (; settled < end; settled++) {
            // With no memory, a sound policy can fail in any way.
            if (endings[settled] == null || (doubtful && endings[settled] instanceof Outcome.Failure)) {
                int index = settled;
                reserve.release();
                prepare(index).ifPresent(cell -> endings[index] = replayAlone(cell));
            }
        }
        starved = false;
        reserve.release();
        reserving = false;
    }

    private void awaitIdle() {
        while (true) {
            try {
                workers.awaitIdle();
                return;
            } catch (OutOfMemoryError inTheProgressReport) {
                starved = true;
            }
        }
    }

    private Ending replayAlone(PreparedCell cell) {
        String policy = cell.cell().policy().name();
        ReplayFailure known = hoarders.get(policy);
        if (known != null) {
            return new Outcome.Failure(cell.cell(), known);
        }
        long freeBefore = reserve.releaseAndMeasure();
        boolean crowded = freeBefore < Heap.bytes() / 2;
        if (!cell.runsOnlyOurCode()) {
            reserve.hold();
        }
        try {
            return replay(List.of(new Job(0, cell, keyOf(cell))), events -> {}).get(0);
        } catch (OutOfMemoryError e) {
            boolean kept = reserve.releaseAndMeasure() < freeBefore * 3 / 4 && !cell.runsOnlyOurCode();
            ReplayFailure failure =
                    explain(cell, e, kept, crowded && !hoarders.isEmpty() && !greedy.contains(policy), freeBefore);
            greedy.add(policy);
            if (kept) {
                hoarders.put(policy, failure);
            }
            return new Outcome.Failure(cell.cell(), failure);
        }
    }

    private ReplayFailure explain(
            PreparedCell cell, OutOfMemoryError error, boolean kept, boolean crowdedOut, long free) {
        if (kept) {
            return new ReplayFailure("it ran out of memory and kept what it took, as a static field would", error);
        }
        if (crowdedOut) {
            String culprits = String.join(" and ", new TreeSet<>(hoarders.keySet()));
            return new ReplayFailure(
                    "through no fault of its own, as the heap is full of what " + culprits + " kept", error);
        }
        if (cell.runsOnlyOurCode()) {
            tooLarge++;
            String pages = Numbers.grouped(cell.trace().pages().count());
            String why = cell.cell().trace().fullName() + ": replaying " + pages
                    + " distinct pages with this policy and these devices is over " + Heap.limit();
            return new ReplayFailure(why, new BadInputException(why, error));
        }
        return new ReplayFailure(
                "it ran out of memory, alone with " + (free >> 20)
                        + " MiB free; if it really needs more, raise -Xmx in JAVA_OPTS",
                error);
    }

    private Optional<String> keyOf(PreparedCell cell) {
        return journal.isKept() ? CellFingerprint.of(cell) : Optional.empty();
    }

    private List<Ending> replay(List<Job> group, LongConsumer progress) {
        PreparedCell first = group.get(0).cell();
        try {
            List<CellResult> results = group.size() == 1
                    ? List.of(first.run(first.replay().reportingTo(progress)))
                    : SharedPass.run(group.stream().map(Job::cell).toList(), progress);
            for (int i = 0; i < group.size(); i++) {
                CellResult result = results.get(i);
                group.get(i).key().ifPresent(known -> journal.keeper().accept(known, result.measurements()));
            }
            return List.copyOf(results);
        } catch (RuntimeException | LinkageError | InternalError e) {
            OutOfMemoryError wrapped = outOfMemoryIn(e);
            if (wrapped != null) {
                throw wrapped;
            }
            if (e instanceof ReplayFailure failure) {
                return group.stream()
                        .<Ending>map(job -> new Outcome.Failure(job.cell().cell(), failure))
                        .toList();
            }
            throw e;
        }
    }

    private static @Nullable OutOfMemoryError outOfMemoryIn(Throwable fault) {
        Throwable cause = fault;
        // Causes can form a ring.
        for (int depth = 0; cause != null && depth < 20; depth++, cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError found) {
                return found;
            }
        }
        return null;
    }
}
