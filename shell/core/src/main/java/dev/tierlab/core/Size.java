package dev.tierlab.core;

import dev.tierlab.api.BadInputException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An amount of memory: pages, bytes, or a percentage of something, such as a trace's footprint. */
public final class Size implements Serializable {
    private enum Unit {
        PAGES,
        BYTES,
        PERCENT
    }

    private static final Pattern TEXT = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) *(p|pages?|%|b|[kmgt]i?b|)");
    private static final List<String> BYTE_UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB");
    private static final BigDecimal KIBI = BigDecimal.valueOf(1024);

    private final BigDecimal amount;
    private final Unit unit;

    private Size(BigDecimal amount, Unit unit) {
        if (amount.signum() < 0) {
            throw new BadInputException("a size cannot be negative, as " + amount.toPlainString() + " is");
        }
        this.amount = amount.stripTrailingZeros();
        this.unit = unit;
        if (unit == Unit.PAGES && this.amount.scale() > 0) {
            throw new BadInputException(amount.toPlainString() + " is not a whole number of pages");
        }
    }

    public static Size pages(Number count) {
        return new Size(exactly(count), Unit.PAGES);
    }

    /** Rounded down to whole pages when it is used. */
    public static Size bytes(Number count) {
        return new Size(exactly(count), Unit.BYTES);
    }

    public static Size percent(Number percent) {
        return new Size(exactly(percent), Unit.PERCENT);
    }

    /** Reads {@code 1000p}, {@code 10%}, or {@code 4MiB} or {@code 4MB}, which are both binary. */
    public static Size parse(String text) {
        Matcher parts = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException("'" + text + "' is not a size; write pages (1000p), bytes (4MiB) or 10%");
        }
        BigDecimal amount = new BigDecimal(parts.group(1));
        String suffix = parts.group(2);
        if (suffix.isEmpty() && amount.signum() != 0) {
            boolean fraction = amount.compareTo(BigDecimal.ONE) < 0;
            throw new BadInputException("the size '" + text + "' is ambiguous; write "
                    + (fraction
                            ? percent(amount.movePointRight(2)) + " or " + text + "MiB"
                            : text + "p for pages, " + text + "MiB or " + text + "%"));
        }
        if (suffix.isEmpty() || suffix.startsWith("p")) {
            return pages(amount);
        }
        return suffix.equals("%")
                ? percent(amount)
                : bytes(amount.multiply(KIBI.pow("bkmgt".indexOf(suffix.charAt(0)))));
    }

    @Internal
    public boolean isPercent() {
        return unit == Unit.PERCENT;
    }

    /** The number of pages, bytes or percent. */
    @Internal
    public BigDecimal amount() {
        return amount;
    }

    /** A percentage is of {@code wholePages}, rounded down, and at least 1 page unless it is 0%. */
    @Internal
    public int toPages(long wholePages, int pageSize) {
        BigDecimal exact = switch (unit) {
            case PAGES -> amount;
            case BYTES -> amount.divide(BigDecimal.valueOf(pageSize), 0, RoundingMode.DOWN);
            case PERCENT -> amount.multiply(BigDecimal.valueOf(wholePages)).movePointLeft(2);
        };
        if (exact.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new BadInputException(this + " is more than the limit of " + Integer.MAX_VALUE + " pages");
        }
        if (unit == Unit.BYTES && exact.signum() < amount.signum()) {
            throw new BadInputException(this + " is less than one page of " + pageSize + " bytes");
        }
        return Math.max(exact.intValue(), amount.signum());
    }

    /** The size in bytes, which it must have been given in. */
    @Internal
    public long toBytes() {
        if (unit != Unit.BYTES || amount.scale() > 0 || amount.toBigInteger().bitLength() >= Long.SIZE) {
            throw new BadInputException("expected a whole number of bytes, such as 16KiB, not " + this);
        }
        return amount.longValue();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Size size && amount.compareTo(size.amount) == 0 && unit == size.unit;
    }

    @Override
    public int hashCode() {
        return Objects.hash(amount, unit.name());
    }

    /** In the form that {@link #parse} reads. */
    @Override
    public String toString() {
        if (unit != Unit.BYTES) {
            return amount.toPlainString() + (unit == Unit.PAGES ? "p" : "%");
        }
        List<String> forms = new ArrayList<>();
        for (int power = BYTE_UNITS.size() - 1; power >= 0; power--) {
            BigDecimal scaled = amount.divide(KIBI.pow(power)).stripTrailingZeros();
            String form = scaled.toPlainString() + BYTE_UNITS.get(power);
            if (scaled.compareTo(BigDecimal.ONE) >= 0 && scaled.compareTo(KIBI) < 0 && scaled.scale() <= 3) {
                return form;
            }
            forms.add(form);
        }
        return Collections.min(forms, Comparator.comparingInt(String::length));
    }

    /** The decimal that the number prints as, so that 0.1 is a tenth even as a double. */
    private static BigDecimal exactly(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            throw new BadInputException(number + " is not a size");
        }
        return new BigDecimal(number.toString());
    }
}
