package dev.tierlab.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The counts in the resource come from an independent implementation of the model. */
class ExpectedCountsTest {
    @AutoClose
    private static final Tierlab LAB = Tierlab.open();

    private static final int SETTINGS = 5;

    @TestFactory
    Stream<DynamicTest> everyCountMatchesUnderTheAudit() throws IOException {
        List<String> lines;
        try (InputStream in = getClass().getResourceAsStream("/expected-counts.csv")) {
            lines = new String(in.readAllBytes(), UTF_8).lines().toList();
        }
        String[] header = lines.get(0).split(",");
        return lines.stream()
                .skip(1)
                .map(line -> DynamicTest.dynamicTest(line, () -> check(header, line.split(",", -1))));
    }

    private static void check(String[] header, String[] row) {
        boolean memoryTrace = row[0].contains(".mem");
        Hierarchy hierarchy = Hierarchy.named("expected")
                .tier(Memory.dram().size(Size.parse(row[2] + "p")))
                .tier(Memory.nvm().size(Size.parse(row[3] + "p")))
                .storage(Choice.of("nand-bast"));
        Results results = LAB.run(Experiment.named("")
                .traces(Repo.trace(row[0]))
                .on(memoryTrace ? hierarchy.storage(Choice.of("ufs-3.1")) : hierarchy, Choice.of(row[1]))
                .flushEvery(Duration.ofSeconds(Long.parseLong(row[4])))
                .audit(true)
                .build());

        Map<String, Long> expected = new LinkedHashMap<>();
        Map<String, Long> found = new LinkedHashMap<>();
        for (int i = SETTINGS; i < header.length; i++) {
            if (!row[i].isEmpty() && !(memoryTrace && header[i].matches(".*_merges|erases"))) {
                expected.put(header[i], Long.parseLong(row[i]));
                found.put(header[i], results.longColumn(header[i]).get(0));
            }
        }
        assertThat(found).isNotEmpty().isEqualTo(expected);
    }
}
