package dev.tierlab.runs.cells;

import dev.tierlab.api.BadInputException;
import dev.tierlab.base.Amount;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceSource;
import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One replay, as plain data in which nothing sweeps any more. Its sizes are settled only when its trace is loaded.
 *
 * @param capacity null if every tier has a size of its own
 */
public record Cell(
        NamedTrace trace,
        Variant policy,
        HierarchySpec hierarchy,
        @Nullable Amount capacity,
        Conditions conditions) implements Serializable {

    /** All of a cell but its policy. */
    public record Setting(
            NamedTrace trace,
            HierarchySpec hierarchy,
            @Nullable Amount capacity,
            Conditions conditions) {}

    public Setting setting() {
        return new Setting(trace, hierarchy, capacity, conditions);
    }

    /** Its trace, and any that warms it up. */
    public Stream<NamedTrace> traces() {
        return conditions.warmUp() instanceof WarmUpRule.Prelude prelude
                ? Stream.of(trace, prelude.trace())
                : Stream.of(trace);
    }

    /** What provenance takes the facts of: its trace, or the pages that are sampled of it. */
    public TraceSource recordedSource() {
        Sampling sampling = conditions.sampling();
        return sampling == null ? trace.source() : sampling.of(this, false);
    }

    /** Refuses a sampled cell for something that a sample cannot give, such as {@code a bound}. */
    public void requireExact(String wanted) {
        if (conditions.sampling() != null) {
            throw new BadInputException("a sample cannot give " + wanted + "; replay the whole trace");
        }
    }

    /** Its policy, and that of any cache drive. */
    public Stream<Variant> policies() {
        return Stream.concat(
                Stream.of(policy), Stream.ofNullable(hierarchy.cache()).map(CacheSpec::policy));
    }

    /** The capacity as it was written, or else the tiers' own sizes, as in {@code 10%+64p}. */
    public String capacityLabel() {
        if (capacity != null) {
            return capacity.toString();
        }
        if (!hierarchy.hasMemory()) {
            return "0p";
        }
        return hierarchy.tiers().stream()
                .map(TierSpec::size)
                .filter(size -> !size.isZero())
                .map(Amount::toString)
                .collect(Collectors.joining("+"));
    }

    /** The shares and sizes that were given to tiers, as in {@code nvm=10%}. */
    public String splitLabel() {
        return hierarchy.tiers().stream()
                .filter(tier -> !tier.takesTheRest())
                .map(tier -> tier.role() + "=" + tier.size())
                .collect(Collectors.joining(" "));
    }

    /** Enough to find the cell in its experiment. */
    public String describe() {
        return "trace " + trace.name() + ", hierarchy '" + hierarchy.name() + "'"
                + (capacity == null ? "" : ", capacity " + capacity)
                + (splitLabel().isEmpty() ? "" : ", " + splitLabel())
                + (hierarchy.zram() == null ? "" : ", zram " + hierarchy.zramLabel())
                + (hierarchy.cache() == null ? "" : ", cache " + hierarchy.cache())
                + (hierarchy.hasOs() ? ", " + hierarchy.os() : "")
                + (conditions.flushPeriodUs() == 0 ? "" : ", flush every " + conditions.flushPeriodUs() / 1e6 + " s")
                + (conditions.sampling() == null ? "" : ", sample " + conditions.sampling());
    }

    /** The same fault, saying which cell it is of. */
    public BadInputException refusal(BadInputException fault) {
        return new BadInputException(fault.getMessage() + " (" + describe() + ")", fault);
    }
}
