package dev.tierlab.runs.cells;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.base.Amount;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.config.CacheConfig;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.OsConfig;
import dev.tierlab.engine.config.ZramConfig;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks up a hierarchy's devices, and checks what can be checked of it before any trace is read. */
public record Systems(Catalogue catalogue) {
    /** Stands in for a size that is not known yet, and is enough for any policy. */
    private static final int AMPLE_PAGES = 1 << 26;

    /** A slip in a name should not have to wait for a trace to load. */
    public void check(List<Cell> cells, String remedy) {
        cells.stream()
                .map(cell -> Map.entry(cell.hierarchy(), cell.policy()))
                .distinct()
                .forEach(system -> check(system.getKey(), system.getValue(), remedy));
        cells.stream()
                .filter(cell -> cell.conditions().sampling() != null)
                .forEach(cell -> Sampling.check(
                        cell,
                        sketch(cell.hierarchy()),
                        catalogue.policy(cell.policy()).info()));
        cells.stream().flatMap(Cell::traces).map(NamedTrace::source).distinct().forEach(TraceSource::stamp);
    }

    /**
     * Checks the policy's settings, and that the hierarchy has the kinds of tier that it needs.
     *
     * @param remedy what to tell a user who has named no hierarchy, or else empty
     */
    public void check(HierarchySpec hierarchy, Variant policy, String remedy) {
        PolicyInfo info = catalogue.policy(policy).info();
        sketch(hierarchy).misfitOfKinds(info).ifPresent(why -> {
            throw new BadInputException(
                    why + (remedy.isEmpty() ? " (hierarchy '" + hierarchy.name() + "')" : ". " + remedy));
        });
    }

    /** The machine with ample room in every tier that has any. */
    public Machine sketch(HierarchySpec hierarchy) {
        os(hierarchy);
        int[] pages = hierarchy.tiers().stream()
                .mapToInt(tier -> tier.takesTheRest() || !tier.size().isZero() ? AMPLE_PAGES : 0)
                .toArray();
        return machine(hierarchy, pages);
    }

    /** Given the pages of each tier, with ample room in any cache drive and zram. */
    public Machine machine(HierarchySpec hierarchy, int... pages) {
        return machine(hierarchy, pages.clone(), (size, whole) -> AMPLE_PAGES / 2);
    }

    public Optional<OsConfig> os(HierarchySpec hierarchy) {
        if (hierarchy.hasOs() && hierarchy.os().name().equals(HierarchySpec.NO_OS.name())) {
            throw new BadInputException(
                    "with no operating system there is nothing to set, as '" + hierarchy.os() + "' would");
        }
        return hierarchy.hasOs() ? Optional.of(catalogue.operatingSystem(hierarchy.os())) : Optional.empty();
    }

    /** With every size settled for a trace of this footprint. */
    public Machine machine(HierarchySpec hierarchy, @Nullable Amount capacity, int footprint, int pageSize) {
        return machine(
                hierarchy,
                Sizing.pages(hierarchy.tiers(), capacity, footprint, pageSize),
                (size, whole) -> size.toPages(whole.orElse(footprint), pageSize));
    }

    /** Given the pages of each tier. The function gives those of a size that is a share of so many, or else its own. */
    private Machine machine(HierarchySpec hierarchy, int[] pages, ToIntBiFunction<Amount, OptionalInt> toPages) {
        ZramConfig zram = null;
        TierSpec packed = hierarchy.zram();
        if (packed != null) {
            int dram = IntStream.range(0, pages.length)
                    .filter(i -> pages[i] > 0 && hierarchy.tiers().get(i).role().equals("dram"))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "zram takes its frames from DRAM, and hierarchy '" + hierarchy.name() + "' has none"));
            int frames = toPages.applyAsInt(
                    packed.size(), packed.hasShare() ? OptionalInt.of(pages[dram]) : OptionalInt.empty());
            if (frames >= pages[dram]) {
                throw new BadInputException(
                        "zram would take " + frames + " frames of DRAM's " + pages[dram] + ", and must leave some");
            }
            pages[dram] -= frames;
            zram = new ZramConfig(device(packed.device(), Device.Kind.STORAGE), frames);
        }
        List<Machine.Memory> memories = new ArrayList<>();
        for (TierSpec tier : hierarchy.tiers()) {
            memories.add(new Machine.Memory(device(tier.device(), tier.kind()), pages[memories.size()], tier.isCxl()));
        }
        CacheSpec cache = hierarchy.cache();
        Machine machine = new Machine(
                memories,
                drive(hierarchy.storage()),
                drive(hierarchy.swap()),
                cache == null
                        ? null
                        : new CacheConfig(
                                drive(cache.device()),
                                toPages.applyAsInt(cache.size(), OptionalInt.empty()),
                                catalogue.policy(cache.policy()),
                                cache.policy().settings(),
                                cache.mode()),
                zram);
        CacheConfig config = machine.cache();
        if (config != null) {
            config.asMachine(machine).checkFits(config.policy().info());
        }
        return machine;
    }

    /** As a plain drive, zram would have endless room and take no frames. */
    private Device drive(Variant variant) {
        Device device = device(variant, Device.Kind.STORAGE);
        if (variant.name().equals("zram") && ZramConfig.compresses(device)) {
            throw new BadInputException(
                    "zram takes frames from DRAM, so it needs a size of its own, as in --zram 4MiB (in a script, zram share: 25.percent)");
        }
        return device;
    }

    private Device device(Variant variant, Device.Kind kind) {
        return catalogue.device(variant, kind).named(variant.toString());
    }
}
