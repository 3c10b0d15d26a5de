package dev.tierlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times pieces of work against each other. */
final class Stopwatch {
    /** Linux counts in these whatever its own tick is. */
    private static final double TICKS_PER_SECOND = 100;

    /**
     * Seconds on the clock, and of all processors: those of this process and of the programs that it has waited for.
     */
    record Time(double clock, double processor) {
        /** As in {@code 1.20 s (2.00 s of processor)}. */
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s (%.2f s of processor)", clock, processor);
        }

        String over(Time other) {
            return String.format(
                    Locale.ROOT, "%.1f (%.1f in processor time)", clock / other.clock, processor / other.processor);
        }
    }

    private Stopwatch() {}

    /** The median seconds of each on the clock. */
    static double[] inTurn(int rounds, Runnable... works) {
        return timeInTurn(rounds, works).stream().mapToDouble(Time::clock).toArray();
    }

    /** The medians of each. They take turns, so that a noisy moment falls on all alike. */
    static List<Time> timeInTurn(int rounds, Runnable... works) {
        double[][] clock = new double[works.length][rounds];
        double[][] processor = new double[works.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < works.length; i++) {
                double used = processorSeconds();
                long start = System.nanoTime();
                works[i].run();
                clock[i][round] = (System.nanoTime() - start) / 1e9;
                processor[i][round] = processorSeconds() - used;
            }
        }
        return IntStream.range(0, works.length)
                .mapToObj(i -> new Time(median(clock[i]), median(processor[i])))
                .toList();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** From utime, stime, cutime and cstime, which come 11 fields after the state. NaN if this is not Linux. */
    private static double processorSeconds() {
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"));
            return Arrays.stream(stat.substring(stat.lastIndexOf(')') + 2).split(" "))
                            .skip(11)
                            .limit(4)
                            .mapToLong(Long::parseLong)
                            .sum()
                    / TICKS_PER_SECOND;
        } catch (IOException e) {
            return Double.NaN;
        }
    }
}
