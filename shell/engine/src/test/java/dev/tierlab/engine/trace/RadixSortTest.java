package dev.tierlab.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixSortTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 11, 12, 40, 62})
    void keysOfAnyWidthComeInOrderAndEqualOnesAsTheyWere(int bits) {
        long[] keys = new SplittableRandom(bits).longs(3000, 0, 1L << bits).toArray();

        assertThat(RadixSort.orderOf(keys.length, i -> keys[i]))
                .isEqualTo(IntStream.range(0, keys.length)
                        .boxed()
                        .sorted(Comparator.comparingLong(i -> keys[i]))
                        .mapToInt(i -> i)
                        .toArray());
    }
}
