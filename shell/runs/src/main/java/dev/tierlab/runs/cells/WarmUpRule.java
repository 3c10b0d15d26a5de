package dev.tierlab.runs.cells;

import dev.tierlab.api.BadInputException;
import dev.tierlab.base.Amount;
import dev.tierlab.engine.trace.EventLog;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.sample.SampledSource.Start;
import java.io.Serializable;

/** Where in a trace the counting starts. */
public sealed interface WarmUpRule extends Serializable {
    WarmUpRule NONE = new Count(0);

    /** The position of the first counted event of the measured trace. */
    long end(EventLog log);

    /** The same, for a trace that only passes by. */
    Start inASample();

    /** A percentage of the requests. */
    record Share(Amount percent) implements WarmUpRule {
        @Override
        public long end(EventLog log) {
            return log.positionAfter(percent.shareOf(log.requestCount()));
        }

        @Override
        public Start inASample() {
            return new Start(0, 0, percent);
        }
    }

    /** A number of requests. */
    record Count(long requests) implements WarmUpRule {
        @Override
        public long end(EventLog log) {
            return log.positionAfter(requests);
        }

        @Override
        public Start inASample() {
            return new Start(requests, 0, null);
        }
    }

    /** A time from the first request. */
    record Time(long microseconds) implements WarmUpRule {
        @Override
        public long end(EventLog log) {
            if (!log.hasTimes()) {
                throw new BadInputException("a warm-up by time needs a trace with times, and this one has none");
            }
            return log.positionAtTime(log.timeAt(0) + microseconds, 0);
        }

        @Override
        public Start inASample() {
            return new Start(0, microseconds, null);
        }
    }

    /** Another trace comes first, and all of the measured one is counted. */
    record Prelude(NamedTrace trace) implements WarmUpRule {
        @Override
        public long end(EventLog log) {
            return 0;
        }

        @Override
        public Start inASample() {
            throw new BadInputException(
                    "a sample cannot be warmed up by another trace; give a share, a number of requests or a time");
        }
    }
}
