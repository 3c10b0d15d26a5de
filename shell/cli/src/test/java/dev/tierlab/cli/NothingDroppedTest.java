package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A setting that is given twice is never settled in silence. */
class NothingDroppedTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hierarchy('h') { dram(); storage 'nand'; storage 'hdd' }",
                "hierarchy('h') { dram(); swap read_us: 5; swap 'hdd' }"
            })
    void aSecondDriveInAHierarchyIsRefused(String script) {
        Ran ran = Ran.script(folder, script);

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("study.groovy:1: ", "already, and can have only one");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "warmUp 5; warmUp 10.percent",
                "pageSize 4.KiB; pageSize 8.KiB",
                "pagesPerBlock 4; pagesPerBlock 8",
                "intervals 4; intervals 8",
                "audit(); audit false"
            })
    void aSecondSettingOfAnExperimentWinsWithANotice(String settings) {
        Ran ran = Ran.script(
                folder,
                "def h = hierarchy('h') { dram size: 1.pages }; experiment { traces scan(requests: 9); on h, 'lru'; "
                        + settings + " }");

        assertThat(ran.code()).isZero();
        assertThat(ran.err()).contains("took the place of");
    }

    @Test
    void figuresAloneAreForEveryDeviceThatWasNamedBefore() {
        assertThat(Ran.script(folder, "println hierarchy('h') { dram(); storage 'nand', 'hdd'; storage read_us: 5 }")
                        .out())
                .contains("storage [nand:read_us=5, hdd:read_us=5]");
    }

    @Test
    void aDeviceThatJavaCodeReplacesGetsANotice() {
        Ran ran = Ran.script(folder, """
        def disk = hierarchy('h') { dram size: 1.pages; storage 'hdd' }
        experiment { traces scan(requests: 5); on disk.storage(device('emmc')), 'lru', 'fifo' }.run()
        """);

        assertThat(ran.err()).containsOnlyOnce("hierarchy 'h' has one storage, so [emmc] took the place of [hdd]");
    }

    @Test
    void aNameThatAnOptionSetsTwiceIsRefused() {
        String trace = Repo.trace("notes.csv.zst");

        assertThat(Ran.tierlab("stats", trace, "--trace-option", "unit=512", "--trace-option", "unit=1")
                        .err())
                .contains("sets 'unit' twice");
        assertThat(Ran.tierlab("advise", "--trace", trace, "--budget", "1", "--price", "dram=1,nvm=2,dram=3")
                        .err())
                .contains("sets 'dram' twice");
    }

    @Test
    void aDisksWritesAreNoFlashWear() {
        Ran ran = Ran.tierlab(
                "sim",
                "--trace",
                Repo.trace("notes.csv.zst"),
                "--policy",
                "lru",
                "--dram",
                "10%",
                "--storage",
                "nand,hdd:read_us=50",
                "--format",
                "csv");

        assertThat(ran.rows().get(1).get("storage_writes")).isNotEqualTo("0");
        assertThat(ran.rows())
                .extracting(row -> row.get("flash_page_writes"))
                .containsExactly(ran.rows().get(0).get("storage_writes"), "0");
    }
}
