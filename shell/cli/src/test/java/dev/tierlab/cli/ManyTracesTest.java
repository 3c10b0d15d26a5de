package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep that has run gets its charts, and one that could not is never started. */
class ManyTracesTest {
    @TempDir
    Path folder;

    @Test
    void aReportOfMoreTracesThanPanelsShowsTheMeans() throws IOException {
        Ran ran = sim(31, "--dram", "1p,2p", "--report", folder.resolve("r.html"));

        assertThat(ran.code()).as(ran.err()).isZero();
        assertThat(folder.resolve("r.html"))
                .content()
                .contains("Summary: mean of 31 traces", "Each value is the mean of 31 traces.", "t30.txt");
    }

    @Test
    void noticesThatAreAllAlikeDoNotBuryTheOneThatDiffers() throws IOException {
        Files.writeString(folder.resolve("z.txt"), "time,op,file,offset,size\n0,read,a,0,1\n");

        Ran ran = sim(60, "--dram", "1p");

        assertThat(ran.err().lines().filter(line -> line.contains(": read as pages")))
                .hasSize(50);
        assertThat(ran.err()).containsOnlyOnce("more traces are read as pages").contains("z.txt: read as csv");
    }

    @Test
    void aChartThatCannotBeDrawnIsRefusedBeforeAnyTraceIsRead() throws IOException {
        for (List<String> options :
                List.of(List.of("--plot-size", "90x90"), List.of("--plot-log", "x"), List.of("--policy", "lru"))) {
            Ran ran = sim(1, "--dram", "1p", "--plot", folder.resolve("p.svg"), options.get(0), options.get(1));

            assertThat(ran.code()).as(options.toString()).isEqualTo(2);
            assertThat(ran.err()).contains("p.svg: ").doesNotContain("read as");
        }
    }

    @Test
    void valuesThatCannotBeDrawnCostTheChartAlone() throws IOException {
        Ran ran = sim(
                1, "--dram", "1p", "--plot-y", "swap_writes", "--plot-log", "y", "--report", folder.resolve("r.html"));

        assertThat(ran.err()).contains("nothing to plot");
        assertThat(folder.resolve("r.html")).content().contains("<table>");
    }

    @Test
    void aTraceThatChangesDuringTheSweepGetsANotice() throws IOException {
        Ran ran = Ran.script(folder, """
        @PolicyInfo(name = 'meddler')
        class Meddler implements Replacement {
            static File trace
            Meddler(Cache cache) { trace << '3\\n' }
            void hit(int page) {}
            void insert(int page) {}
            void remove(int page) {}
            int evict() { 0 }
        }
        Meddler.trace = new File(args[0])
        experiment { traces args[0]; on hierarchy('box') { dram size: 5.pages }, Meddler }.run()
        """, Files.writeString(folder.resolve("t.txt"), "1\n2\n"));

        assertThat(ran.err()).contains("t.txt: the trace changed during the run");
    }

    private Ran sim(int traces, Object... more) throws IOException {
        for (int i = 0; i < traces; i++) {
            Files.writeString(folder.resolve("t" + i + ".txt"), "1\n2\n1\n" + i + "\n");
        }
        return Ran.extending(List.of("sim", "--trace", folder + "/*.txt", "--policy", "lru,fifo"), more);
    }
}
