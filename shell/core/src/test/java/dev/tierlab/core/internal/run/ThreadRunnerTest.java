package dev.tierlab.core.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Pool;
import dev.tierlab.api.policy.Replacement;
import dev.tierlab.core.Choice;
import dev.tierlab.core.Experiment;
import dev.tierlab.core.Generator;
import dev.tierlab.core.Hierarchy;
import dev.tierlab.core.Listener;
import dev.tierlab.core.Memory;
import dev.tierlab.core.Size;
import dev.tierlab.core.Tierlab;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ThreadRunnerTest {
    private static final AtomicBoolean HEAP_IS_TIGHT = new AtomicBoolean();
    private static final Hierarchy DRAM = Hierarchy.named("dram").tier(Memory.dram());

    /** Runs out of memory once. It never evicts, so it needs a cache of the whole footprint. */
    @PolicyInfo(name = "greedy")
    public static final class Greedy implements Policy {
        private final Cache cache;
        private final Pool pool;

        public Greedy(Cache cache) {
            if (HEAP_IS_TIGHT.getAndSet(false)) {
                throw new OutOfMemoryError();
            }
            this.cache = cache;
            pool = cache.pool();
        }

        @Override
        public void read(int page) {
            if (!cache.isCached(page)) {
                pool.admit(page);
            }
            pool.serve(page);
        }

        @Override
        public void write(int page) {
            read(page);
        }

        @Override
        public void sync(int page) {
            pool.sync(page);
        }

        @Override
        public void remove(int page) {}
    }

    @Test
    void aCellThatRunsOutOfMemoryIsTriedAgain() {
        try (Tierlab lab = Tierlab.open()) {
            HEAP_IS_TIGHT.set(true);

            assertThat(lab.run(experiment(lab.define(Greedy.class)))
                            .longColumn("misses")
                            .asList())
                    .containsExactly(5L, 5L, 7L, 7L);
            assertThat(HEAP_IS_TIGHT).isFalse();
        }
    }

    @Test
    void tracesThatDoNotFitTheHeapTogetherGiveTheSameResults() {
        try (Tierlab lab = Tierlab.open()) {
            Experiment experiment = experiment(Choice.of("fifo"));
            ThreadRunner cramped = new ThreadRunner(lab.catalogue(), lab.traces(), new Listener() {}, 4, 1);

            assertThat(cramped.run(experiment.cells(), Journal.NONE)).isEqualTo(lab.replay(experiment));
        }
    }

    private static Experiment experiment(Choice policy) {
        return Experiment.named("")
                .traces(Generator.loop(5).requests(20), Generator.loop(7).requests(20))
                .capacities(Size.percent(100))
                .on(DRAM, policy, Choice.of("lru"))
                .build();
    }

    @Test
    void aPolicyThatRunsOutOfMemoryAloneFailsItsOwnCellsOnly() {
        try (Tierlab lab = Tierlab.open()) {
            Outcome outcome = lab.replay(experiment(lab.define(Bottomless.class)));

            assertThat(outcome.results())
                    .extracting(result -> result.cell().policy().name())
                    .containsExactly("lru", "lru");
            assertThat(outcome.failures())
                    .hasSize(2)
                    .allSatisfy(failure -> assertThat(failure.message()).contains("'bottomless'", "ran out of memory"));
        }
    }

    /** Hides the error in another, as reflection does. */
    @PolicyInfo(name = "bottomless")
    public static final class Bottomless implements Replacement {
        public Bottomless(Cache cache) {}

        @Override
        public void hit(int page) {}

        @Override
        public void insert(int page) {
            throw new IllegalStateException(new OutOfMemoryError());
        }

        @Override
        public void remove(int page) {}

        @Override
        public int evict() {
            return 0;
        }
    }
}
