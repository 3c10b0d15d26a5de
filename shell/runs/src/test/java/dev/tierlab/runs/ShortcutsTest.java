package dev.tierlab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.api.Counter;
import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import dev.tierlab.base.Amount;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.metrics.Measurements;
import dev.tierlab.engine.replay.StackReplay;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.runs.cells.AuditScope;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.CellResult;
import dev.tierlab.runs.cells.Conditions;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.runs.cells.TierSpec;
import dev.tierlab.runs.cells.WarmUpRule;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceSource;
import dev.tierlab.workloads.generate.GeneratedSource;
import dev.tierlab.workloads.generate.Popularity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's shortcuts are off under the audit, so the two runs go down different paths. */
class ShortcutsTest {
    private static final List<TraceSource> TRACES = List.of(
            Rig.bundled("messenger.csv.zst"),
            Rig.bundled("feed.csv.zst"),
            Rig.bundled("compiler.mem.zst"),
            new GeneratedSource(new Popularity.Uniform(200_000), 200_000, 0.2, 50, 0, 1));

    private static final TierSpec LEVELLED =
            new TierSpec(Device.Kind.PERSISTENT, Variant.of("pcm").with("start_gap_writes", "3"), null, false);

    private static final List<HierarchySpec> HIERARCHIES = List.of(
            Rig.hierarchy(Variant.of("nand"), Rig.DRAM), Rig.hierarchy(Variant.of("hdd"), Rig.DRAM, Rig.NVM, LEVELLED));

    @Test
    void everyMeasurementIsTheSameWithAndWithoutTheAudit() {
        try (Workbench workbench = Rig.open()) {
            assertThat(measure(workbench, AuditScope.NONE))
                    .hasSize(4 * 2 * 3)
                    .isEqualTo(measure(workbench, AuditScope.ALL));
        }
    }

    public interface HearsOfCleaning extends Replacement {
        Counter seen();

        @Override
        default void cleaned(int page) {
            seen().add(page);
        }
    }

    /** It first looks at the access in the middle of a run of shortcuts, and inherits a callback. */
    @PolicyInfo(name = "late")
    public static final class LateLooker implements HearsOfCleaning {
        private final Cache cache;
        private final PageList pages;
        private final Counter seen;
        private int hits;

        public LateLooker(Cache cache) {
            this.cache = cache;
            pages = new PageList(cache.pageCount());
            seen = cache.counter("seen");
        }

        @Override
        public Counter seen() {
            return seen;
        }

        @Override
        public void hit(int page) {
            if (++hits > 500) {
                seen.add(cache.access().page()
                        + cache.access().length()
                        + (cache.access().isWrite() ? 7 : 0)
                        + (cache.isDirty(page) ? 3 : 0));
            }
        }

        @Override
        public int evict() {
            return pages.removeFirst();
        }

        @Override
        public void insert(int page) {
            pages.addLast(page);
        }

        @Override
        public void remove(int page) {
            pages.remove(page);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void shortcutsAndOnePassForAllSizesOfLruCountAsTheLongWayDoes(int seed, @TempDir Path folder) {
        TraceSource trace = Rig.csv(folder, randomRows(seed));
        try (Workbench workbench = Rig.open()) {
            workbench.catalogue().define(LateLooker.class);
            List<Cell> quick = sizesOf(trace, seed, AuditScope.NONE);
            PreparedCell first = PreparedCell.of(quick.get(0), workbench.traces());

            assertThat(StackReplay.suits(first.trace(), first.machine(), first.policy(), first.settings()))
                    .isTrue();
            assertThat(measure(workbench, quick)).isEqualTo(measure(workbench, sizesOf(trace, seed, AuditScope.ALL)));
        }
    }

    private static List<Cell> sizesOf(TraceSource trace, int seed, AuditScope audit) {
        Conditions conditions = new Conditions(
                seed % 3 == 0 ? 700_000 : 0,
                new WarmUpRule.Count(seed % 2 * 900L),
                Geometry.DEFAULT,
                7,
                audit,
                seed > 3,
                false);
        List<Cell> cells = new ArrayList<>();
        for (int pages : new int[] {300, 1, 2, 3, 20, 20, 21, 90, 700, seed % 2 == 0 ? 100_000 : 1100}) {
            cells.add(Rig.cell(trace, "lru", Amount.pages(pages), conditions));
        }
        for (String policy : List.of("lru", "arc", "late")) {
            cells.add(new Cell(
                    NamedTrace.of(trace),
                    Variant.of(policy),
                    Rig.hierarchy(Variant.of("hdd"), Rig.DRAM),
                    Amount.pages(150),
                    conditions));
        }
        return cells;
    }

    /**
     * Every operation but the direct ones. The seed also chooses how rare writes and the others are, and if some pages
     * are anonymous.
     */
    private static String randomRows(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> others = List.of(
                "sync,,0,0",
                "sync,F,0,0",
                "sync,F,0,0",
                "datasync,F,0,0",
                "msync,F,8192,40960",
                "writeout,F,4096,0",
                "delete,F,0,0",
                "truncate,F,0,50000",
                "size,F,0,900000",
                "punch,F,0,30000",
                "read,F,0,0");
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < 12_000; i++) {
            boolean write = random.nextInt(seed <= 2 ? 300 : 3) == 0;
            String access =
                    seed == 5 && random.nextBoolean() ? (write ? "store,m" : "load,m") : (write ? "write,F" : "read,F");
            long offset = 4096L * (int) Math.pow(500, random.nextDouble())
                    + (random.nextInt(4) == 0 ? random.nextInt(4096) : 0);
            String row = random.nextInt(seed % 2 == 0 ? 30 : 600) == 0
                    ? others.get(random.nextInt(others.size()))
                    : access + "," + offset + "," + (random.nextInt(4) == 0 ? 1 + random.nextInt(9000) : 4096);
            rows.append(i)
                    .append("e-3,")
                    .append(row.replace("F", "f" + random.nextInt(4)))
                    .append('\n');
        }
        return rows.toString();
    }

    private static List<Measurements> measure(Workbench workbench, List<Cell> cells) {
        return Rig.replay(workbench, cells).stream()
                .map(CellResult::measurements)
                .toList();
    }

    private static List<Measurements> measure(Workbench workbench, AuditScope audit) {
        Conditions conditions = new Conditions(0, WarmUpRule.NONE, Geometry.DEFAULT, 20, audit);
        List<Cell> cells = new ArrayList<>();
        for (TraceSource trace : TRACES) {
            for (HierarchySpec hierarchy : HIERARCHIES) {
                for (String policy : List.of("lru", "arc", "cflru")) {
                    cells.add(new Cell(
                            NamedTrace.of(trace), Variant.of(policy), hierarchy, Amount.percent(10), conditions));
                }
            }
        }
        return measure(workbench, cells);
    }
}
