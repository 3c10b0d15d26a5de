package dev.tierlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.api.BadInputException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    @AutoClose
    private static final Tierlab LAB = Tierlab.open();

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 1, 2})
    void zipfDrawsEachPageInProportionToItsWeight(double skew) {
        assertDrawn(Generator.zipf(50, skew), 50, skew);
    }

    @Test
    void uniformDrawsAllPagesAlike() {
        assertDrawn(Generator.uniform(37), 37, 0);
    }

    @Test
    void aScanNeverComesBackAndALoopDoes() {
        assertThat(pages(Generator.scan().requests(5))).containsExactly(0, 1, 2, 3, 4);
        assertThat(pages(Generator.loop(3).requests(7))).containsExactly(0, 1, 2, 0, 1, 2, 0);
    }

    @Test
    void syncsAndTimesComeAtTheirIntervals() {
        Trace trace = Generator.scan()
                .writeShare(1)
                .syncEvery(2)
                .interval(Duration.ofMillis(1))
                .requests(3);

        assertThat(Listing.of(LAB, trace))
                .containsExactly(
                        "0 write scan 0 4096",
                        "1000 write scan 4096 4096",
                        "1000 sync scan",
                        "2000 write scan 8192 4096");
    }

    @Test
    void theWriteShareLeavesThePagesAlone() {
        Trace mixed = Generator.zipf(100, 1).writeShare(0.3).requests(10_000);

        assertThat(pages(mixed)).isEqualTo(pages(Generator.zipf(100, 1).requests(10_000)));
        assertThat(LAB.stats(mixed).doubleColumn("write_share").get(0)).isCloseTo(0.3, within(0.02));
    }

    /** Published results name their seeds, so these must never change. */
    @Test
    void aSeedGivesTheSamePagesInEveryRelease() {
        assertThat(pages(Generator.zipf(1000, 1).requests(6))).containsExactly(368, 49, 45, 12, 219, 12);
        assertThat(pages(Generator.uniform(1000).seed(2).requests(6))).containsExactly(392, 84, 842, 557, 952, 816);
    }

    @Test
    void aLongTraceStopsWhenItsThreadIsInterrupted() {
        Trace lengthy = Generator.loop(1).requests(1L << 26);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> pages(lengthy)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void impossibleSettingsAreRefused() {
        List<Runnable> calls = List.of(
                () -> Generator.zipf(0, 1),
                () -> Generator.zipf(10, -1),
                () -> Generator.zipf(10, Double.NaN),
                () -> Generator.uniform(1L << 40),
                () -> Generator.scan().writeShare(30),
                () -> Generator.scan().syncEvery(-1),
                () -> Generator.scan().requests(0),
                () -> Generator.scan().requests(1L << 40),
                () -> Generator.loop(1).interval(Duration.ofDays(1)).requests(1L << 40));

        assertThat(calls).allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(BadInputException.class));
    }

    private static void assertDrawn(Generator generator, int pages, double skew) {
        int draws = 40_000;
        int[] counts = new int[pages];
        pages(generator.requests(draws)).forEach(page -> counts[page]++);
        double total = IntStream.rangeClosed(1, pages)
                .mapToDouble(rank -> Math.pow(rank, -skew))
                .sum();
        for (int page = 0; page < pages; page++) {
            double expected = draws * Math.pow(page + 1, -skew) / total;
            assertThat((double) counts[page]).as("page %d", page).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
    }

    private static List<Integer> pages(Trace trace) {
        return Listing.of(LAB, trace).stream()
                .map(line -> Integer.parseInt(line.split(" ")[3]) / 4096)
                .toList();
    }
}
