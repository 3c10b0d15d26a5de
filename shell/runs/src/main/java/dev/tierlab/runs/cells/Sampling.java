package dev.tierlab.runs.cells;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.base.Amount;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.workloads.sample.SampledSource;
import java.io.Serializable;
import java.math.BigDecimal;

/** That a cell is estimated from this share of its trace's pages. */
public record Sampling(Amount share, long seed) implements Serializable {
    public static final long USUAL_SEED = 1;

    /** The sample is replayed twice, whole and in groups, so a larger one would be slower than none. */
    static final Amount LARGEST = Amount.percent(50);

    public Sampling {
        if (!share.isPercent() || share.isZero() || share.number().compareTo(LARGEST.number()) > 0) {
            throw new BadInputException(
                    "a sample is a share of the pages, above 0% and up to " + LARGEST + ", such as 1%, not " + share);
        }
    }

    public double rate() {
        return share.number().divide(BigDecimal.valueOf(100)).doubleValue();
    }

    @Override
    public String toString() {
        return share + (seed == USUAL_SEED ? "" : " seed=" + seed);
    }

    SampledSource of(Cell cell, boolean wholeBlocks) {
        Conditions conditions = cell.conditions();
        return new SampledSource(
                cell.trace().source(),
                rate(),
                seed,
                wholeBlocks,
                conditions.flushPeriodUs(),
                conditions.warmUp().inASample());
    }

    /** Refuses what a sample cannot stand for, whatever the trace. */
    static void check(Cell cell, Machine sketch, PolicyInfo policy) {
        cell.conditions().warmUp().inASample();
        refuseIf(cell.hierarchy().hasOs(), "an operating system", "read-ahead and journals tie pages together");
        refuseIf(sketch.cache() != null, "a cache drive", "it is not scaled with the memory");
        refuseIf(sketch.zram() != null, "zram", "it is not scaled with the memory");
        refuseIf(policy.prefetches(), "policy '" + policy.name() + "'", "it fetches one page for another's sake");
        sketch.drives()
                .forEach(drive -> refuseIf(
                        drive.controller().isPresent(),
                        "device '" + drive + "'",
                        "the work of its FTL or other controller depends on all the pages"));
        refuseIf(
                cell.conditions().clock() || sketch.turnsClockOn(policy),
                cell.conditions().clock()
                        ? "the clock"
                        : policy.timed() ? "policy '" + policy.name() + "'" : "a drive that turns the clock on",
                "commands merge and queue only among all the requests");
    }

    private static void refuseIf(boolean unsound, String what, String why) {
        if (unsound) {
            throw new BadInputException(
                    "a sample is unsound with " + what + ", as " + why + "; leave that out, or replay the whole trace");
        }
    }
}
