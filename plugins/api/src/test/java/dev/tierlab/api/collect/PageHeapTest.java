package dev.tierlab.api.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageHeapTest {
    private static final int PAGES = 200;

    private final PageHeap heap = new PageHeap(PAGES);

    @Test
    void anEmptyHeapHasNoFirstPage() {
        assertThat(heap.isEmpty()).isTrue();
        assertThat(heap.first()).isEqualTo(PageList.NONE);
        assertThatIllegalStateException().isThrownBy(heap::removeFirst);
        assertThatIllegalStateException().isThrownBy(() -> heap.keyOf(0));
    }

    @Test
    void aNewKeyMovesAPageEitherWay() {
        heap.put(0, 10);
        heap.put(1, 20);
        heap.put(2, 30);
        heap.put(0, Long.MAX_VALUE);
        heap.put(2, Long.MIN_VALUE);

        assertThat(new int[] {heap.removeFirst(), heap.removeFirst(), heap.removeFirst()})
                .containsExactly(2, 1, 0);
    }

    @Test
    void ofEqualKeysTheOnePutLongestAgoLeavesFirst() {
        IntStream.of(0, 1, 2, 3, 4, 5, 1).forEach(page -> heap.put(page, 7));

        assertThat(heap).hasToString("[0=7, 2=7, 3=7, 4=7, 5=7, 1=7]");
    }

    @Test
    void agreesWithASortedJavaMapUnderRandomChanges() {
        Random random = new Random(3);
        Map<Integer, Long> expected = new LinkedHashMap<>();
        for (int step = 0; step < 5000; step++) {
            int page = random.nextInt(PAGES);
            int choice = random.nextInt(5);
            if (choice == 0) {
                assertThat(heap.remove(page)).isEqualTo(expected.remove(page) != null);
            } else if (choice == 1 && !expected.isEmpty()) {
                int first = inOrder(expected)[0];
                assertThat(heap.keyOf(first)).isEqualTo(expected.remove(first));
                assertThat(heap.removeFirst()).isEqualTo(first);
            } else {
                long key = random.nextInt(-10, 10);
                heap.put(page, key);
                expected.remove(page);
                expected.put(page, key);
            }
            assertThat(heap.toArray()).isEqualTo(inOrder(expected));
            assertThat(heap.contains(page)).isEqualTo(expected.containsKey(page));
        }
    }

    private static int[] inOrder(Map<Integer, Long> keys) {
        return keys.keySet().stream()
                .sorted(Comparator.comparing(keys::get))
                .mapToInt(page -> page)
                .toArray();
    }
}
