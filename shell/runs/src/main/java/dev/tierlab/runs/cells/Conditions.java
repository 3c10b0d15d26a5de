package dev.tierlab.runs.cells;

import dev.tierlab.engine.trace.Geometry;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a cell is replayed under, besides its trace, policy and hierarchy.
 *
 * @param flushPeriodUs 0 for no periodic flush
 * @param sampling null for an exact replay
 */
public record Conditions(
        long flushPeriodUs,
        WarmUpRule warmUp,
        Geometry geometry,
        int intervals,
        AuditScope audit,
        boolean syncAtEnd,
        boolean clock,
        @Nullable Sampling sampling)
        implements Serializable {
    public Conditions(
            long flushPeriodUs,
            WarmUpRule warmUp,
            Geometry geometry,
            int intervals,
            AuditScope audit,
            boolean syncAtEnd,
            boolean clock) {
        this(flushPeriodUs, warmUp, geometry, intervals, audit, syncAtEnd, clock, null);
    }

    public Conditions(long flushPeriodUs, WarmUpRule warmUp, Geometry geometry, int intervals, AuditScope audit) {
        this(flushPeriodUs, warmUp, geometry, intervals, audit, false, false);
    }
}
