package dev.tierlab.api.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FieldsTest {
    @Test
    void scalingAgreesWithExactArithmetic() throws IOException {
        Random random = new Random(1);
        List<BigDecimal> numbers = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >>> random.nextInt(24, 64), random.nextInt(12)))
                .limit(2000)
                .toList();
        Lines lines = lines(numbers.stream().map(BigDecimal::toPlainString).collect(Collectors.joining("\n")));
        for (BigDecimal number : numbers) {
            int shift = random.nextInt(-3, 7);
            lines.next();
            assertThat(lines.words().scaled(0, "time", shift))
                    .isEqualTo(number.scaleByPowerOfTen(shift)
                            .setScale(0, RoundingMode.HALF_UP)
                            .longValueExact());
        }
    }

    @Test
    void wholeNumbersOfEveryLengthAreReadAndAnyOtherCharacterIsRefused() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 500; round++) {
            long number = random.nextLong() >>> random.nextInt(1, 64);
            StringBuilder damaged = new StringBuilder(Long.toString(number));
            damaged.setCharAt(random.nextInt(damaged.length()), "/:y\u00b9".charAt(round % 4));
            Lines lines = lines(number + " " + damaged);
            lines.next();

            assertThat(lines.words().whole(0, "size")).isEqualTo(number);
            assertThatThrownBy(() -> lines.words().whole(1, "size")).hasMessageEndingWith("is not a number");
        }
    }

    @Test
    void lookingAheadGivesWholeLinesAndLeavesTheCursorWhereItWas() throws IOException {
        Lines lines = lines(
                Stream.iterate(1, i -> i + 1).limit(30_000).map(i -> " " + i).collect(Collectors.joining("\r\n")));
        for (int line = 1; lines.next(); line++) {
            if (line % 997 == 0 || line == 30_000) {
                Lines ahead = lines.ahead();
                int next = line;
                while (ahead.next()) {
                    assertThat(ahead.text()).isEqualTo(Integer.toString(next++));
                }
                assertThat(next).isGreaterThan(Math.min(line + 1000, 30_000));
            }
            assertThat(lines.text() + ":" + lines.number()).isEqualTo(line + ":" + line);
        }
    }

    @Test
    void symbolsNumberDistinctValuesInOrderOfAppearance() throws IOException {
        Random random = new Random(2);
        List<String> rows = Stream.generate(() ->
                        "a".repeat(random.nextInt(20)) + "," + "a".repeat(random.nextInt(20)) + random.nextInt(400))
                .limit(10_000)
                .toList();
        Lines lines = lines(String.join("\n", rows));
        Symbols symbols = new Symbols(0, 1);
        Symbols seconds = new Symbols(1);
        Map<String, Integer> expected = new HashMap<>();
        Map<String, Integer> expectedSeconds = new HashMap<>();
        for (String row : rows) {
            lines.next();
            expected.putIfAbsent(row, expected.size());
            assertThat(symbols.of(lines.split(','))).isEqualTo(expected.get(row));
            String second = row.substring(row.indexOf(',') + 1);
            expectedSeconds.putIfAbsent(second, expectedSeconds.size());
            assertThat(seconds.of(lines.split(','))).isEqualTo(expectedSeconds.get(second));
        }
    }

    @Test
    void aQuotedFieldMaySpanLinesAndBuffers() throws IOException {
        String note = "x\r\n\n".repeat(30_000);
        Lines lines = lines("a,\"" + note + "\"\"\",b\r\nnext");

        lines.next();
        Fields row = lines.split(',');
        assertThat(List.of(row.text(0), row.text(1), row.text(2))).containsExactly("a", note + '"', "b");
        lines.next();
        assertThat(lines.text()).isEqualTo("next");
        assertThat(lines.number()).isEqualTo(60_002);
    }

    private static Lines lines(String text) {
        return new Lines(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
}
