package dev.tierlab.core.internal.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.core.Repo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TraceFormatsTest {
    @ParameterizedTest
    @MethodSource(Sample.ALL)
    void eachFormatIsFoundFromItsContentAndReadRight(Sample sample) {
        Read read = Read.of(sample.bytes());

        assertThat(read.requests()).isEqualTo(sample.requests());
        assertThat(read.notice())
                .startsWith("t: read as " + sample.format() + " (")
                .hasLineCount(1);
    }

    @Test
    void oracleGeneralIdsStayDistinctInAllTheirBits() {
        Read read = Read.of(Sample.oracleGeneral(1, 1 + (1L << 52), 1 + (1L << 63), 1));

        assertThat(read.requests())
                .containsExactly(
                        "0 read objects 4096 4096",
                        "1000000 read objects#4 4096 4096",
                        "2000000 read objects#8192 4096 4096",
                        "3000000 read objects 4096 4096");
    }

    @Test
    void oracleGeneralIsReadAcrossBuffers() {
        long[] ids = IntStream.range(0, 20_000).asLongStream().toArray();

        assertThat(Read.of(Sample.oracleGeneral(ids)).untimed()).hasSize(20_000).endsWith("read objects 81915904 4096");
    }

    @Test
    void blkparseFallsBackFromQueuedToDispatchedToCompleted() {
        String completed = "8,0 0 1 0.1 0 C R 0 + 8 [0]\n";
        String dispatched = "8,0 0 2 0.2 9 D W 8 + 8 [app]\n";

        assertThat(Read.of(completed).untimed()).containsExactly("read 8,0 0 4096");
        assertThat(Read.of(completed + dispatched + completed).untimed()).containsExactly("write 8,0 4096 4096");
        assertThat(Read.of(completed + dispatched, "action=C").untimed()).containsExactly("read 8,0 0 4096");
    }

    @Test
    void fioVersion2HasNoTimes() {
        assertThat(Read.of("fio version 2 iolog\n/f add\n/f write 0 512\n/f wait 100 0\n/f sync 0 0\n")
                        .requests())
                .containsExactly("- write /f 0 512", "- sync /f");
    }

    @Test
    void skippedLinesAreCounted() {
        assertThat(Read.of("My pages\n# a note\n1\n*\n*\n2\n").notice())
                .endsWith("skipped title or header lines: 1, lines that are no request: 2, comments: 1");
    }

    @Test
    void aHeaderKeepsATableFromPassingForALayoutOfTheSameShape() {
        assertThat(Read.of("sector op\n8 W\n", "size=none").untimed()).containsExactly("write file 4096 512");
        assertThat(Read.of("seconds,sector,sectors,is_write,volume\n1,8,8,0,5\n")
                        .notice())
                .contains("read as csv");
        assertThatThrownBy(() -> Read.of("address\n8\n")).hasMessageContaining("unit=512");
        assertThatThrownBy(() -> Read.of("1 4096 512 0\n2 8192 512 1\n3 0 512 0\n4 0 512 1\n5 0 512 1\n"))
                .hasMessageContaining("no known format");
    }

    @Test
    void theManualNamesEveryFormatAndOption() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (String page : List.of("trace-formats", "kernel-traces", "system-calls")) {
            Path file = Repo.path("docs/" + page + ".md");
            manual.append(Files.exists(file) ? Files.readString(file) : "");
        }

        for (TraceFormat format : Read.CATALOGUE.formats().all()) {
            assertThat(manual).contains("| `" + format.name() + "` |");
            format.options().keySet().forEach(option -> assertThat(manual).contains("`" + option + "`"));
        }
    }
}
