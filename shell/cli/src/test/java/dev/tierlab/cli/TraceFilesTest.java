package dev.tierlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFilesTest {
    private static final String SECTORS = "op,address,size\nw,7,1024\n";

    @TempDir
    Path folder;

    @Test
    void aGlobNamesEveryVisibleFileThatMatches() throws IOException {
        Files.createDirectory(folder.resolve("deep"));
        for (String name : List.of("b.txt", "a.txt", ".hidden.txt", "c.log", "deep/d.txt", "[x].log")) {
            Files.writeString(folder.resolve(name), "1\n");
        }

        assertThat(traces("*.txt")).containsExactly("a.txt", "b.txt");
        assertThat(traces("**/*.txt")).containsExactly("a.txt", "b.txt", "d.txt");
        assertThat(traces("[x].log")).containsExactly("[x].log");
        Ran none = Ran.tierlab("stats", folder + "/*.csv");
        assertThat(none.code()).isEqualTo(2);
        assertThat(none.err()).contains("no file matches");
    }

    @Test
    void theCommandLineTakesAMapping() throws IOException {
        Path file = Files.writeString(folder.resolve("io.csv"), SECTORS);

        Ran ran = Ran.tierlab("stats", file, "--format", "csv", "--trace-option", "offset=address,unit=512");

        assertThat(ran.rows().get(0)).containsEntry("write_accesses", "2");
    }

    @Test
    void aScriptTakesAMappingAndGlobsBesideItself() throws IOException {
        Files.writeString(folder.resolve("one.csv"), SECTORS);
        Files.writeString(folder.resolve("two.csv"), SECTORS);

        Ran ran = Ran.script(folder, """
                println stats(trace('one.csv', offset: 'address', unit: 512, write: ['w', 'x'])).column('write_accesses').asList()
                println stats(traceFiles('*.csv', unit: 1, size_unit: 1)).column('write_accesses').asList()
                """);

        assertThat(ran.out().lines()).containsExactly("[2]", "[1, 1]");
    }

    @Test
    void standardInputCanBeReadMoreThanOnce() {
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream("1\n2\n1\n".getBytes(UTF_8)));
        try {
            for (int i = 0; i < 2; i++) {
                assertThat(Ran.tierlab("sim", "--trace", "-", "--policy", "lru", "--dram", "2p", "--format", "csv")
                                .rows()
                                .get(0))
                        .containsEntry("trace", "stdin")
                        .containsEntry("hits", "1");
            }
        } finally {
            System.setIn(original);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "OLTP.lis.zst, 914145, 0, 186880",
        "cloudPhysicsIO.csv.gz, 485700, 656169, 269210",
        "log106_Messaging.txt, 895, 15022, 10429",
        "multi3.trace.gz, 30241, 0, 7454",
        "nvme_java_sample.txt, 48379, 0, 48379",
        "tpcc-small.trace, 12674, 7995, 20470",
        "web_0.first50k.csv.gz, 70268, 116667, 78611",
        "wiscsee_blkparse-output.txt, 161, 32768, 32773"
    })
    void publicTracesLoadWithNoOption(String name, String reads, String writes, String footprint) {
        String published = System.getProperty("TIERLAB_PUBLIC_TRACES", System.getenv("TIERLAB_PUBLIC_TRACES"));
        assumeTrue(published != null && Files.exists(Path.of(published, name)), "TIERLAB_PUBLIC_TRACES has no " + name);

        assertThat(Ran.tierlab("stats", Path.of(published, name), "--format", "csv")
                        .rows()
                        .get(0))
                .containsEntry("read_accesses", reads)
                .containsEntry("write_accesses", writes)
                .containsEntry("footprint_pages", footprint);
    }

    private List<String> traces(String glob) {
        return Ran.tierlab("stats", folder + "/" + glob, "--format", "csv").rows().stream()
                .map(row -> row.get("trace"))
                .toList();
    }
}
