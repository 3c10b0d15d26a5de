package dev.tierlab.plugins.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.api.BadInputException;
import dev.tierlab.plugins.formats.Harness;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any option turns the skimmer off, and a space in each line turns off the quick split too. */
class NativeSkimmerTest {
    private static final Harness CSV = new Harness("csv").named();
    private static final List<List<String>> ODD_FIELDS = List.of(
            List.of(
                    "5",
                    "5.",
                    ".5",
                    "1.2345675",
                    "1e3",
                    "0x10",
                    "\"1,5\"",
                    "-1",
                    "123456789012.5",
                    "9999999999999",
                    "1.2.3",
                    "#1"),
            List.of("READ", "r", "reed", "writ", "wread", "rwrite", "sync", "delete", "load", "", "direct_read"),
            List.of(
                    "a b",
                    " a",
                    "a ",
                    "\"a,b\"",
                    "'=x",
                    "gr\u00f6\u00dfe",
                    "",
                    "a#",
                    "a;b",
                    "a\tb",
                    "x".repeat(7),
                    "x".repeat(8),
                    "x".repeat(383),
                    "x".repeat(600)),
            List.of(
                    "",
                    "0x1000",
                    "4.0",
                    "4.096",
                    "-1",
                    "12345678",
                    "123456789012345",
                    "1234567890123456",
                    "99999999999999999999",
                    "1:",
                    "1/",
                    " 1"),
            List.of("", "0", "1 ", "1,", "1,2", "1\n", "1\r", "1\n#c", "1k"));

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyOddFieldIsReadOrRefusedAsTheCarefulReaderWould(String lineBreak) {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int field = 0; field < ODD_FIELDS.size(); field++) {
            for (String odd : ODD_FIELDS.get(field)) {
                List<String> lines = new ArrayList<>(List.of("time,op,file,offset,size"));
                for (int i = 0; i < 90; i++) {
                    List<String> row = usualRow(random);
                    if (i == 40 || i == 41) {
                        row.set(field, odd);
                    }
                    lines.add(String.join(",", row));
                }
                String text = String.join(lineBreak, lines);
                String careful = outcome(String.join(lineBreak + " ", lines), "op=op");

                assertThat(outcome(text)).as(odd).isEqualTo(careful);
                assertThat(outcome(text, "op=op")).as(odd).isEqualTo(careful);
                refused += careful.startsWith("t:") ? 1 : 0;
            }
        }
        assertThat(refused).isBetween(10, 40);
    }

    @Test
    void manyNamesOverManyBuffersKeepTheirFiles() {
        SplittableRandom random = new SplittableRandom(2);
        StringBuilder text = new StringBuilder("time,op,file,offset,size\n");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 9000; i++) {
            String name = "/d".repeat(random.nextInt(9)) + random.nextInt(200);
            long offset = random.nextLong(1L << random.nextInt(1, 60));
            text.append(",write,").append(name).append(',').append(offset).append(",7\r\n");
            expected.add("- write " + name + " " + offset + " 7");
        }

        assertThat(CSV.read(text.toString()).requests()).isEqualTo(expected);
    }

    private static List<String> usualRow(SplittableRandom random) {
        return new ArrayList<>(List.of(
                random.nextInt(100_000) + "." + random.nextInt(1 << random.nextInt(1, 20)),
                random.nextBoolean() ? "read" : "write",
                "/data/app/" + random.nextInt(12),
                String.valueOf(random.nextLong(1L << random.nextInt(1, 48))),
                "4096"));
    }

    private static String outcome(String text, String... options) {
        try {
            return CSV.read(text, options).requests().toString();
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }
}
