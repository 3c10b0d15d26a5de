package dev.tierlab.plugins.formats.procmon;

import dev.tierlab.api.trace.Fields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times of day, as microseconds that go on past midnight. The words for morning and afternoon may be in any language:
 * it is enough to see them change.
 */
final class Clock {
    private static final Pattern TIME =
            Pattern.compile("(\\D*+)(\\d{1,2})[:.](\\d\\d)[:.](\\d\\d)(?:[.,\u066b](\\d{1,9}))?(\\D*)");
    private static final long HOUR = 3_600_000_000_000L;
    private static final long HALF_DAY = 12 * HOUR;
    private static final long DAY = 2 * HALF_DAY;

    /** A step back of more than this is one into the next day. The end of summer time is not. */
    private static final long LONGEST_STEP_BACK = 2 * HOUR;

    private static final int NANOSECOND_DIGITS = 9;

    private final Matcher time = TIME.matcher("");
    private String lastMark = "";
    private long lastHour = -1;
    private long lastNs;
    private long nowNs;

    long of(Fields row, int column) {
        if (!time.reset(row.text(column)).matches() || number(3) >= 60 || number(4) > 60) {
            throw row.bad(column, "time", "is not hours, minutes and seconds");
        }
        String mark = (time.group(1) + time.group(6)).strip();
        long hour = number(2);
        String fraction = time.group(5) == null ? "" : time.group(5);
        long ns = (mark.isEmpty() ? hour : hour % 12) * HOUR
                + (number(3) * 60 + number(4)) * 1_000_000_000
                + Long.parseLong(fraction + "0".repeat(NANOSECOND_DIGITS - fraction.length()));
        if (lastHour < 0) {
            // With words, the half of the day is unknown. Starting in the second leaves room for a step back.
            nowNs = mark.isEmpty() ? ns : ns + HALF_DAY;
        } else {
            // A clock of 12 hours may have no words at all.
            boolean half = mark.isEmpty() ? lastHour == 12 && hour == 1 : !mark.equals(lastMark);
            long step = ns - lastNs + (half ? HALF_DAY : 0);
            nowNs += Math.floorMod(step + LONGEST_STEP_BACK, DAY) - LONGEST_STEP_BACK;
        }
        lastMark = mark;
        lastHour = hour;
        lastNs = ns;
        return Math.max(0, nowNs + 500) / 1000;
    }

    private long number(int group) {
        return Long.parseLong(time.group(group));
    }
}
