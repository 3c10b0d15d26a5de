package dev.tierlab.engine.trace;

import static dev.tierlab.api.collect.PageList.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageSetTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 4096, 4097, 262_144})
    void givesWhatASortedSetDoes(int pages) {
        Random random = new Random(pages);
        TreeSet<Integer> sorted = new TreeSet<>();
        PageSet set;
        try (TraceBuilder trace = new TraceBuilder(Geometry.DEFAULT)) {
            trace.read(0, trace.file("f"), 0, pages * 4096L);
            set = new PageSet(trace.build());
        }

        for (int round = 0; round < 1000; round++) {
            int page = random.nextInt(pages);
            set.add(page);
            sorted.add(page);
            int from = random.nextInt(pages + 1);
            int to = random.nextInt(from, pages + 1);
            Integer first = sorted.subSet(from, true, to, false).pollFirst();

            assertThat(set.poll(new FileOrder.Ranks(from, to))).isEqualTo(first == null ? NONE : first);
        }
    }
}
