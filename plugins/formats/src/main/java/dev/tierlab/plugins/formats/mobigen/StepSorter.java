package dev.tierlab.plugins.formats.mobigen;

import dev.tierlab.api.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** Sorts steps by time, stably. Each batch is sorted and packed into a few bytes a step, and the batches are merged. */
final class StepSorter {
    private static final int BATCH = 1 << 15;
    private static final int MOST_BYTES_A_STEP = 50;
    private static final Step.Kind[] KINDS = Step.Kind.values();

    /** A batch, standing at its next step. */
    private record Head(Step step, int batch, ByteBuffer rest) {}

    private final List<Step> filling = new ArrayList<>();
    private final List<byte[]> packed = new ArrayList<>();
    private long bytesLeft = Runtime.getRuntime().maxMemory() / 2;

    void add(Step step) {
        filling.add(step);
        if (filling.size() == BATCH) {
            pack();
        }
    }

    void drain(Consumer<Step> consumer) {
        pack();
        PriorityQueue<Head> heads = new PriorityQueue<>(
                Comparator.comparingLong((Head head) -> head.step().timeUs()).thenComparingInt(Head::batch));
        for (int batch = 0; batch < packed.size(); batch++) {
            advance(heads, batch, ByteBuffer.wrap(packed.get(batch)), 0);
        }
        packed.clear();
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            consumer.accept(head.step());
            advance(heads, head.batch(), head.rest(), head.step().timeUs());
        }
    }

    private void pack() {
        filling.sort(Comparator.comparingLong(Step::timeUs));
        ByteBuffer out = ByteBuffer.allocate(filling.size() * MOST_BYTES_A_STEP);
        long timeUs = 0;
        for (Step step : filling) {
            put(out, step.timeUs() - timeUs);
            put(out, step.kind().ordinal());
            put(out, step.descriptor());
            put(out, step.offset() + 1);
            put(out, step.bytes());
            timeUs = step.timeUs();
        }
        bytesLeft -= out.position();
        if (bytesLeft < 0) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the log must be sorted by time, and the limit for that in this heap is %,d calls; "
                            + "raise it with JAVA_OPTS=-Xmx4g or the like",
                    (long) packed.size() * BATCH));
        }
        packed.add(Arrays.copyOf(out.array(), out.position()));
        filling.clear();
    }

    private static void advance(PriorityQueue<Head> heads, int batch, ByteBuffer in, long timeUs) {
        if (in.hasRemaining()) {
            heads.add(new Head(
                    new Step(timeUs + get(in), KINDS[(int) get(in)], get(in), get(in) - 1, get(in)), batch, in));
        }
    }

    private static void put(ByteBuffer out, long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    private static long get(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = in.get();
            value |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return value;
            }
        }
    }
}
