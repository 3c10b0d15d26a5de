package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Right numbers from which a newcomer would draw the wrong conclusion. */
class NoticesTest {
    @TempDir
    Path folder;

    private Path trace;

    /** Eight pages are written once each among reads of others, with no sync. */
    @BeforeEach
    void writeATrace() throws IOException {
        StringBuilder requests = new StringBuilder("time,op,file,offset,size\n");
        for (int i = 0; i < 8; i++) {
            requests.append(i + ",write,log," + i * 4096 + ",4096\n" + (i + ",read,data," + i * 8192 + ",8192\n"));
        }
        trace = Files.writeString(folder.resolve("app.csv"), requests);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --policy lru,nbm --dram 1p --nvm 8p           | --policy lru,fifo --dram 1p --nvm 8p                | only put off past the trace's end
            --policy lru --dram 4p --nvm 4p               | --policy lru --dram 4p --nvm 4p --flush-every 2s    | has no syncs
            --policy lru --dram 4p --page-size 16KiB      | --policy lru --dram 4p --page-size 16KiB --storage nand:write_us=600 | meant for 4KiB
            --policy lru --dram 4p --columns erases       | --policy lru --dram 4p --columns erases --storage nand-bast | no FTL
            """)
    void aNoticeComesOnceAndOnlyWhenItApplies(String misleading, String plain, String notice) {
        assertThat(sim(misleading).err()).containsOnlyOnce(notice);
        assertThat(sim(plain).err()).doesNotContain(notice, "error");
    }

    @Test
    void noFlushIsSuggestedForATraceWithoutTimes() throws IOException {
        Files.writeString(trace, "op,file,offset,size\nwrite,log,0,4096\n");

        assertThat(sim("--policy lru --dram 4p --nvm 4p").err())
                .contains("has no syncs")
                .doesNotContain("--flush-every");
    }

    @Test
    void aStorageThatWasLeftOffOneHierarchyIsPointedOutAndShown() {
        Ran ran = Ran.script(folder, """
            println experiment {
                traces 'app.csv'
                capacities 4.pages
                on hierarchy('old') { dram(); storage 'nand-bast' }, 'lru'
                on hierarchy('new') { dram() }, 'clock'
            }.run()
            """);

        assertThat(ran.err()).contains("'old' has [nand-bast], 'new' has [nand]");
        assertThat(ran.out()).contains("nand-bast");
    }

    private Ran sim(String options) {
        return Ran.extending(List.of("sim", "--trace", trace), (Object[]) options.split(" "));
    }
}
