package dev.tierlab.testkit.internal;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Needs;
import dev.tierlab.api.policy.Parameter;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Tier;
import dev.tierlab.engine.policy.PolicyType;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Each check must catch the fault that it is there for. */
public class PolicyChecksTest {
    @Test
    void aSyncThatStoresNothingShrinksToTwoRequestsPrintedAsATrace() {
        assertThatThrownBy(checks(Forgetful.class)::audit)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("at request 2: audit rule 4")
                .hasMessageContaining("--policy forgetful --dram 1p --audit")
                .hasMessageMatching("(?s).*Walk.of\\(Forgetful.class\\).dram\\(1\\).play\\(\"w\\d+ sync\"\\).*")
                .hasMessageMatching("(?s).*time,op,file,offset,size\n  0,write,data,\\d+,4096\n  0,sync,,0,0\n.*");
    }

    @Test
    void aPolicyThatNeedsMorePagesThanItDeclaresFailsAtTheSmallestSizes() {
        assertThatThrownBy(checks(Halving.class)::smallestSizes).hasMessageContainingAll("by zero", "m(1).play");
    }

    @Test
    void aFaultAtTheEndOfAParametersRangeIsFound() {
        PolicyChecks checks = checks(Dividing.class);
        assertThatCode(checks::audit).doesNotThrowAnyException();
        assertThatThrownBy(checks::extremeParameters).hasMessageContaining(".with(\"parts\", \"0\")");
    }

    @Test
    void stateInAStaticFieldIsFoundEvenIfTheConstructorResetsIt() {
        PolicyChecks checks = checks(Sharing.class);
        assertThatCode(checks::audit).doesNotThrowAnyException();
        assertThatThrownBy(checks::determinism).hasMessageContaining("static field");
    }

    @Test
    void onlyAPolicyThatDeclaresPrefetchingMayBeatMin() {
        assertThatThrownBy(checks(ReadAhead.class)::bound).hasMessageContaining("declare prefetches = true");
        assertThatCode(checks(DeclaredReadAhead.class)::bound).doesNotThrowAnyException();
    }

    @Test
    void aReplayThatNeverEndsIsReported() {
        PolicyChecks checks = new PolicyChecks(PolicyType.of(Stuck.class), Map.of(), Duration.ofMillis(50));
        assertThatThrownBy(checks::audit).hasMessageContainingAll("does not end", "Walk.of(Stuck.class)");
    }

    private static PolicyChecks checks(Class<?> policy) {
        return new PolicyChecks(PolicyType.of(policy), Map.of());
    }

    /** A sound FIFO cache on DRAM, for the others to spoil. */
    abstract static class Sound implements Policy {
        final Cache cache;
        final Tier dram;
        final Deque<Integer> queue = new ArrayDeque<>();

        Sound(Cache cache) {
            this.cache = cache;
            dram = cache.dram();
        }

        @Override
        public void read(int page) {
            if (!dram.holds(page)) {
                if (dram.isFull()) {
                    cache.pool().evict(queue.remove());
                }
                dram.fetch(page);
                queue.add(page);
            }
            dram.serve(page);
        }

        @Override
        public void write(int page) {
            read(page);
        }

        @Override
        public void sync(int page) {
            dram.store(page);
        }

        @Override
        public void remove(int page) {
            queue.removeFirstOccurrence(page);
        }
    }

    @PolicyInfo(name = "forgetful", needs = Needs.DRAM)
    public static final class Forgetful extends Sound {
        public Forgetful(Cache cache) {
            super(cache);
        }

        @Override
        public void sync(int page) {}
    }

    @PolicyInfo(name = "read-ahead", needs = Needs.DRAM)
    public static class ReadAhead extends Sound {
        public ReadAhead(Cache cache) {
            super(cache);
        }

        @Override
        public void read(int page) {
            super.read(page);
            if (page + 1 < cache.pageCount() && !dram.isFull() && !dram.holds(page + 1)) {
                dram.fetch(page + 1);
                queue.add(page + 1);
            }
        }
    }

    @PolicyInfo(name = "declared", needs = Needs.DRAM, prefetches = true, offline = true)
    public static final class DeclaredReadAhead extends ReadAhead {
        public DeclaredReadAhead(Cache cache) {
            super(cache);
        }
    }

    @PolicyInfo(name = "halving")
    public static final class Halving extends FirstInFirstOut {
        public Halving(Cache cache) {
            super(cache);
            cache.counter("pages_per_half").add(cache.pageCount() / (cache.capacity() / 2));
        }
    }

    @PolicyInfo(name = "dividing")
    public static final class Dividing extends FirstInFirstOut {
        public Dividing(Cache cache, @Parameter(name = "parts", defaultValue = "2", min = 0) int parts) {
            super(cache);
            cache.counter("pages_per_part").add(cache.capacity() / parts);
        }
    }

    @PolicyInfo(name = "sharing", needs = Needs.DRAM)
    public static final class Sharing extends Sound {
        private static final int[] ACCESSES = {0};

        public Sharing(Cache cache) {
            super(cache);
            ACCESSES[0] = 0;
        }

        @Override
        public void read(int page) {
            super.read(page);
            cache.counter("sum").add(++ACCESSES[0]);
        }
    }

    @PolicyInfo(name = "stuck")
    public static final class Stuck extends FirstInFirstOut {
        public Stuck(Cache cache) {
            super(cache);
        }

        @Override
        public void insert(int page) {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }
    }
}
