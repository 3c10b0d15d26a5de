package dev.tierlab.plugins.formats.table;

import dev.tierlab.plugins.formats.text.Cells;
import dev.tierlab.plugins.formats.text.Units;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What is true of a column in real traces of a format, and seldom of other tables. It is tested on a file's first rows,
 * and a cell that is no number is left for the reader to report.
 */
enum Evidence {
    RISES("does not rise"),
    /** Requests are 10 units apart or more on average, or all at 0. */
    SPACED("rises too slowly"),
    /** It is not the same in every row, unless it is unused. */
    ADVANCES("never changes"),
    HAS_FRACTIONS("has no fractions"),
    IS_WHOLE("has fractions"),
    UNIX_SECONDS("is not Unix time in seconds"),
    UNIX_MICROSECONDS("is not Unix time in microseconds"),
    /** It goes up by 1, unless it is unused. */
    COUNTS_ROWS("does not count the rows"),
    FEW_DEVICES("has too many values"),
    FEW_FLAGS("has too many values"),
    IS_FLAG("is not 0 or 1"),
    IS_ZERO("is not 0"),
    IS_ONE("is not 1"),
    /** As the length of a request in sectors or pages. */
    SHORT_RUNS("is 0, is too large, or seems to count bytes"),
    NOT_BYTES("seems to count bytes"),
    WHOLE_SECTORS("is no multiple of 512"),
    BYTES_OF_PREVIOUS("is not 512 times the column before it"),
    SHOWS_HEX("does not show that it is hexadecimal"),
    SHOWS_DECIMAL("is not plain decimal"),
    /** Leading zeros are how addresses are printed, and not page numbers. */
    UNPADDED("is padded as hexadecimal addresses are"),
    HAS_HEX_PREFIX("lacks 0x"),
    ENDS_IN_COLON("lacks its colon"),
    IS_DIGEST("is no digest"),
    /** As the size of a memory reference. */
    WIDTHS("is not 1, 2, 4, 8 and so on"),
    /** Instructions between two references, and so neither an op nor a time. */
    GAPS("could be an op or a time"),
    /** Not in the first page, which no process maps. */
    ADDRESSES("is too small"),
    CACHE_LINES("does not count in lines of 64 bytes"),
    IN_SOME_ROWS("is not in some rows only");

    /** The years 2001 to 2100. */
    private static final double FIRST_SECOND = 1e9;

    private static final double LAST_SECOND = 4.1e9;

    /** Clocks of several machines differ by some minutes, which is this share of Unix time. */
    private static final double JITTER = 1e-7;

    private static final int MOST_DEVICES = 32;
    private static final int LONGEST_RUN = 1 << 16;
    private static final int LINE_BYTES = 64;
    private static final int DIGEST_LENGTH = 32;

    /** From this many values on, a pattern in them is no accident. */
    private static final int SEVERAL = 5;

    private final String lack;

    Evidence(String lack) {
        this.lack = lack;
    }

    /** What a column without it does, for a message. */
    String lack() {
        return lack;
    }

    boolean holds(List<String> cells, List<String> previousColumn) {
        double[] values = Cells.values(cells);
        int last = values.length - 1;
        return switch (this) {
            case RISES -> falls(values) <= (last + 4) / 8;
            case SPACED -> last < 1 || max(values) == 0 || max(values) - values[0] >= 10.0 * last;
            case ADVANCES -> last < 1 || max(values) == 0 || distinct(values) > 1;
            case HAS_FRACTIONS -> cells.stream().anyMatch(Evidence::hasFraction);
            case IS_WHOLE -> cells.stream().noneMatch(Evidence::hasFraction);
            case UNIX_SECONDS -> mostly(values, time -> time >= FIRST_SECOND && time < LAST_SECOND);
            case UNIX_MICROSECONDS -> mostly(values, time -> time >= FIRST_SECOND * 1e6 && time < LAST_SECOND * 1e6);
            case COUNTS_ROWS -> max(values) == 0 || mostly(steps(values), step -> step == 1);
            case FEW_DEVICES -> distinct(values) <= MOST_DEVICES && mostly(values, device -> device < LONGEST_RUN);
            case FEW_FLAGS ->
                new HashSet<>(cells).size() <= SEVERAL
                        && mostlyText(cells, cell -> cell.length() <= 2 || Cells.hasHexPrefix(cell));
            case IS_FLAG -> mostlyText(cells, cell -> Cells.hasHexPrefix(cell) || !(Cells.value(cell) > 1));
            case IS_ZERO -> max(values) == 0;
            case IS_ONE -> mostly(values, value -> value == 1);
            case SHORT_RUNS ->
                mostly(values, run -> run > 0 && run <= LONGEST_RUN) && !areMultiples(values, Units.SECTOR_BYTES);
            case NOT_BYTES -> distinct(values) <= SEVERAL || !areMultiples(values, Units.SECTOR_BYTES);
            case WHOLE_SECTORS -> mostly(values, bytes -> bytes % Units.SECTOR_BYTES == 0);
            case BYTES_OF_PREVIOUS -> mostly(ratios(cells, previousColumn), ratio -> ratio == Units.SECTOR_BYTES);
            case SHOWS_HEX -> Cells.showsHex(cells);
            case SHOWS_DECIMAL -> !Cells.showsHex(cells) && mostlyText(cells, cell -> !cell.contains(","));
            case UNPADDED -> !half(cells, cell -> cell.length() >= 8 && cell.startsWith("0"));
            case HAS_HEX_PREFIX -> half(cells, Cells::hasHexPrefix);
            case ENDS_IN_COLON -> half(cells, cell -> cell.endsWith(":"));
            case IS_DIGEST -> half(cells, cell -> cell.length() >= DIGEST_LENGTH && Cells.isHex(cell));
            case WIDTHS ->
                mostly(values, width -> width > 0 && width <= LINE_BYTES)
                        && half(cells, cell -> isWidth(Cells.value(cell)));
            case GAPS -> distinct(values) == 1 || (max(values) > 2 && (values.length < SEVERAL || falls(values) > 0));
            case ADDRESSES -> mostly(values, address -> address >= 4096);
            case CACHE_LINES ->
                last < 0 || (areMultiples(values, LINE_BYTES) && !areMultiples(values, Units.SECTOR_BYTES));
            case IN_SOME_ROWS ->
                values.length > 0 && cells.stream().filter(String::isEmpty).count() > (cells.size() < SEVERAL ? 0 : 1);
        };
    }

    private static boolean hasFraction(String cell) {
        return Cells.isNumber(cell) && (cell.contains(".") || cell.contains(","));
    }

    private static boolean isWidth(double value) {
        return Long.bitCount((long) value) == 1 || value == 10 || value == 20 || value == 40;
    }

    private static boolean mostly(double[] values, DoublePredicate test) {
        return 10 * Arrays.stream(values).filter(test).count() >= 9L * values.length;
    }

    private static boolean mostlyText(List<String> cells, Predicate<String> test) {
        return 10 * cells.stream().filter(test).count() >= 9L * cells.size();
    }

    private static boolean half(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() >= cells.size();
    }

    private static boolean areMultiples(double[] values, int unit) {
        return values.length > 0 && Arrays.stream(values).allMatch(value -> value % unit == 0);
    }

    private static long falls(double[] values) {
        return IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1] * (1 - JITTER))
                .count();
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private static double[] ratios(List<String> cells, List<String> others) {
        return IntStream.range(0, cells.size())
                .mapToDouble(i -> Cells.value(cells.get(i)) / Cells.value(others.get(i)))
                .filter(ratio -> !Double.isNaN(ratio))
                .toArray();
    }

    private static long distinct(double[] values) {
        return Arrays.stream(values).distinct().count();
    }

    private static double max(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }
}
