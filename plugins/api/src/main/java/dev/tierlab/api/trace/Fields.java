package dev.tierlab.api.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.internal.ByteWords;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * The fields of one line, numbered from 0, parsed in place. A field that is missing or malformed is bad input, and
 * {@code what} names it in the message.
 */
public final class Fields {
    /** Any number of this many digits fits a long. */
    private static final int SAFE_DIGITS = 18;

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(SAFE_DIGITS + 1).toArray();

    private static final int SHOWN_LENGTH = 60;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?");
    private static final Pattern WHOLE = Pattern.compile("\\+?\\d+([.,]0{1,2})?");
    private static final Pattern THOUSANDS = Pattern.compile("\\+?[1-9]\\d{0,2},\\d{3}");

    private byte[] bytes = new byte[0];
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int count;
    private boolean semicolons;

    /** The point or comma that the file's decimals have used so far, or 0. */
    private byte decimalMark;

    Fields() {}

    public int count() {
        return count;
    }

    /** Whether the field is missing or has no content. */
    public boolean isEmpty(int field) {
        return field >= count || starts[field] == ends[field];
    }

    /** Whether this field and all that follow it are empty, as a spreadsheet pads its rows. */
    public boolean isEmptyFrom(int field) {
        for (int i = field; i < count; i++) {
            if (starts[i] != ends[i]) {
                return false;
            }
        }
        return true;
    }

    /** The field without its quotes, or "" if it is missing. */
    public String text(int field) {
        if (isEmpty(field)) {
            return "";
        }
        String text = decode(bytes, starts[field], ends[field]);
        boolean quoted = starts[field] > 0 && bytes[starts[field] - 1] == '"';
        return quoted ? text.replace("\"\"", "\"") : text;
    }

    /** The words from one up to, but not including, another, with the spaces between them. For a path with spaces. */
    public String text(int from, int to) {
        return from < to && to <= count ? decode(bytes, starts[from], ends[to - 1]) : "";
    }

    /** Whether the field is this word, in any letter case. The word is given in lower-case ASCII. */
    public boolean is(int field, String word) {
        return length(field) == word.length() && startsWith(field, word);
    }

    /** Whether the field starts with this word, given as for {@link #is}. */
    public boolean startsWith(int field, String word) {
        if (field >= count || length(field) < word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            int c = bytes[starts[field] + i];
            if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the field is made of decimal digits alone. */
    public boolean isDigits(int field) {
        if (isEmpty(field)) {
            return false;
        }
        for (int i = starts[field]; i < ends[field]; i++) {
            if (bytes[i] < '0' || bytes[i] > '9') {
                return false;
            }
        }
        return true;
    }

    /** Whether the field looks like a number, even one that the methods below refuse, such as a negative one. */
    public boolean isNumber(int field) {
        return isDigits(field) || NUMBER.matcher(text(field)).matches();
    }

    /** Up to 64 bits in hexadecimal, with or without {@code 0x}. The top bit makes the result negative. */
    public long hex(int field, String what) {
        if (isEmpty(field)) {
            throw bad(field, what, "is missing");
        }
        int i = starts[field];
        if (ends[field] - i > 2 && bytes[i] == '0' && (bytes[i + 1] == 'x' || bytes[i + 1] == 'X')) {
            i += 2;
        }
        long value = 0;
        for (; i < ends[field]; i++) {
            int digit = bytes[i] < 0 ? -1 : Character.digit(bytes[i], 16);
            if (digit < 0 || value >>> 60 != 0) {
                throw bad(field, what, digit < 0 ? "is not a hexadecimal number" : "is too large");
            }
            value = value << 4 | digit;
        }
        return value;
    }

    /** A whole number, 0 or more, in decimal or after {@code 0x}. */
    public long whole(int field, String what) {
        long value = field < count ? digits(starts[field], ends[field]) : -1;
        return value >= 0 ? value : unusualWhole(field, what);
    }

    /** The value of plain digits, or a negative one if there is anything else. */
    private long digits(int from, int to) {
        if (to - from == 1) {
            int digit = bytes[from] - '0';
            return digit <= 9 ? digit : -1;
        }
        if (from == to || to - from > SAFE_DIGITS) {
            return -1;
        }
        int lead = ((to - from - 1) & 7) + 1;
        long value = upToEightDigits(from, lead);
        for (int i = from + lead; i < to && value >= 0; i += Long.BYTES) {
            long more = upToEightDigits(i, Long.BYTES);
            value = more < 0 ? -1 : value * 100_000_000 + more;
        }
        return value;
    }

    private long upToEightDigits(int from, int length) {
        long word = ByteWords.at(bytes, from);
        return ByteWords.digitsIn(word) < length ? -1 : ByteWords.valueOf(word, length);
    }

    private long unusualWhole(int field, String what) {
        if (startsWith(field, "0x")) {
            long value = hex(field, what);
            if (value < 0) {
                throw bad(field, what, "is too large");
            }
            return value;
        }
        BigDecimal value = decimal(field, what);
        // Anything else may have lost digits (1.2E+11) or be grouped in thousands (4.096).
        boolean everyDigitWritten = value.scale() == 0;
        if (!everyDigitWritten && !WHOLE.matcher(text(field)).matches()) {
            throw bad(field, what, "is not a whole number in plain digits");
        }
        return exact(value, field, what);
    }

    /** A whole number of some unit, such as sectors, times the size of that unit. */
    public long whole(int field, String what, long unit) {
        try {
            return Math.multiplyExact(whole(field, what), unit);
        } catch (ArithmeticException e) {
            throw bad(field, what, "is too large");
        }
    }

    /**
     * A number, 0 or more, times 10 to the power {@code shift}, rounded half up with no floating-point error. A shift
     * of 6 turns seconds into microseconds, and one of -3 does that to nanoseconds. The decimal mark is a point or a
     * comma, the same throughout the file.
     */
    public long scaled(int field, String what, int shift) {
        long value = isEmpty(field) ? -1 : scaledExactly(starts[field], ends[field], shift);
        return value >= 0 ? value : unusualScaled(field, what, shift);
    }

    private long unusualScaled(int field, String what, int shift) {
        long value = isEmpty(field) ? -1 : scaledInPlace(starts[field], ends[field], shift);
        if (value >= 0) {
            return value;
        }
        BigDecimal number = decimal(field, what);
        checkDecimalMark(field, what);
        return exact(number.scaleByPowerOfTen(shift), field, what);
    }

    /** The commonest case of {@link #scaled}, in which no digit is rounded off, or -1 for any other. */
    private long scaledExactly(int from, int to, int shift) {
        int mark = decimalMark == 0 ? to : ByteSearch.find(bytes, decimalMark, decimalMark, from, to);
        int decimals = Math.max(0, to - mark - 1);
        if (decimals > shift || mark - from + shift > SAFE_DIGITS) {
            return -1;
        }
        long whole = digits(from, mark);
        long fraction = mark == to ? 0 : digits(mark + 1, to);
        return (whole | fraction) < 0 ? -1 : whole * POWERS_OF_TEN[shift] + fraction * POWERS_OF_TEN[shift - decimals];
    }

    /** The other cases that need no allocation, or -1. */
    private long scaledInPlace(int from, int to, int shift) {
        int mark = from;
        while (mark < to && bytes[mark] >= '0' && bytes[mark] <= '9') {
            mark++;
        }
        int kept = mark - from + shift;
        if (mark == from || kept < 0 || kept > SAFE_DIGITS) {
            return -1;
        }
        if (mark < to && (decimalMark == 0 || bytes[mark] != decimalMark)) {
            return -1;
        }
        long value = 0;
        int seen = 0;
        for (int i = from; i < to; i++) {
            if (i != mark) {
                int digit = bytes[i] - '0';
                if (digit < 0 || digit > 9) {
                    return -1;
                }
                if (seen < kept) {
                    value = value * 10 + digit;
                } else if (seen == kept && digit >= 5) {
                    value++;
                }
                seen++;
            }
        }
        for (; seen < kept; seen++) {
            value *= 10;
        }
        return value;
    }

    private void checkDecimalMark(int field, String what) {
        String text = text(field);
        byte mark = (byte) (text.contains(",") ? ',' : text.contains(".") ? '.' : decimalMark);
        if (decimalMark == 0 ? !semicolons && THOUSANDS.matcher(text).matches() : mark != decimalMark) {
            throw bad(
                    field, what, "may be grouped in thousands; save numbers ungrouped, with one kind of decimal mark");
        }
        decimalMark = mark;
    }

    /** The error for a field: for example {@code the op 'reed' is not read or write}. */
    public BadInputException bad(int field, String what, String fault) {
        if (isEmpty(field)) {
            return new BadInputException("the " + what + " is missing");
        }
        String text = text(field).replaceAll("\\p{Cc}", "?");
        String shown = text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
        return new BadInputException("the " + what + " '" + shown + "' " + fault);
    }

    private BigDecimal decimal(int field, String what) {
        String text = text(field);
        if (text.length() > SHOWN_LENGTH || !isNumber(field)) {
            throw bad(field, what, isDigits(field) ? "is too large" : "is not a number");
        }
        BigDecimal value = new BigDecimal(text.replace(',', '.'));
        if (value.signum() < 0) {
            throw bad(field, what, "is negative");
        }
        return value;
    }

    private long exact(BigDecimal value, int field, String what) {
        try {
            return value.setScale(0, RoundingMode.HALF_UP).longValueExact();
        } catch (ArithmeticException e) {
            throw bad(field, what, "is too large");
        }
    }

    boolean hasDecimalPoints() {
        return decimalMark == '.';
    }

    int length(int field) {
        return field < count ? ends[field] - starts[field] : 0;
    }

    /** Writes the field's bytes as words, closed by a byte that is in no UTF-8 text, and returns where they end. */
    int copy(int field, long[] target, int at) {
        int i = field < count ? starts[field] : 0;
        int end = i + length(field);
        int to = at;
        for (; end - i >= Long.BYTES; i += Long.BYTES) {
            target[to++] = ByteWords.at(bytes, i);
        }
        target[to] = closedWord(i, end - i);
        return to + 1;
    }

    /** The one word that {@link #copy} writes for a field of fewer than eight bytes. */
    long shortWord(int field) {
        return closedWord(field < count ? starts[field] : 0, length(field));
    }

    private long closedWord(int from, int length) {
        int bits = length * Byte.SIZE;
        return (ByteWords.at(bytes, from) & ((1L << bits) - 1)) | (0xFFL << bits);
    }

    /** Sets the buffer that the lines are in. */
    void use(byte[] buffer) {
        bytes = buffer;
    }

    void clear(boolean splitAtSemicolons) {
        semicolons = splitAtSemicolons;
        count = 0;
    }

    void add(int from, int to) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        starts[count] = from;
        ends[count++] = to;
    }

    /** Bytes that are not UTF-8 are read as Latin-1, so that names which differ stay different. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, ISO_8859_1);
    }
}
