package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordTest {
    @TempDir
    Path folder;

    @Test
    void aRealProgramIsRecordedAndReplayed() throws Exception {
        assumeWorks("strace", "true");
        Files.write(folder.resolve("in"), new byte[3 * 4096]);
        Path all = folder.resolve("all.csv.zst");
        Path own = folder.resolve("own.tlb");
        String copyTwice = "for i in 1 2; do dd if=in of=out bs=4096 conv=notrunc,fsync status=none; done; rm out";

        Ran recorded = Ran.tierlab("record", "-o", all, "--in", folder, "--", "sh", "-c", copyTwice);
        Ran.tierlab("convert", all, "--only-files", "./*", "-o", own);
        Ran replayed = Ran.tierlab("sim", "--trace", own, "--policy", "lru", "--dram", "6p", "--format", "csv");

        assertThat(recorded.code()).as(recorded.err()).isZero();
        assertThat(recorded.err()).contains("the recording: read as strace");
        assertThat(Ran.tierlab("stats", own, "--show", "files", "--format", "csv")
                        .out())
                .contains("own.tlb,./in,0.5,6,0,0,0,3", "own.tlb,./out,0.5,0,6,2,1,3");
        assertThat(replayed.rows().get(0))
                .containsAllEntriesOf(
                        Map.of("accesses", "12", "hits", "6", "storage_reads", "3", "storage_writes", "6"));
    }

    @Test
    void memoryIsRecordedAndItsWrittenPagesGoToSwap() throws Exception {
        assumeWorks("valgrind", "--version");
        Path trace = folder.resolve("true.tlb");

        Ran recorded = Ran.tierlab("record", "--memory", "-o", trace, "true");
        Ran replayed = Ran.tierlab("sim", "--trace", trace, "--policy", "lru", "--dram", "4p", "--format", "csv");

        assertThat(recorded.code()).as(recorded.err()).isZero();
        assertThat(Long.parseLong(replayed.rows().get(0).get("swap_writes"))).isPositive();
    }

    @Test
    void aProgramThatFailsKeepsItsTraceAndItsOwnOptions() throws Exception {
        assumeWorks("strace", "true");
        Path trace = folder.resolve("a.csv");

        Ran ran = Ran.tierlab("record", "-o", trace, "--in", folder, "sh", "-o", "errexit", "-c", "echo >x; exit 3");

        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.err()).contains("sh exited with 3");
        assertThat(trace).content().contains(",write,./x,0,1");
    }

    @Test
    void aFailedRunReplacesNoEarlierRecording() throws Exception {
        assumeWorks("strace", "true");
        Path trace = Files.writeString(folder.resolve("a.csv"), "good");

        Ran ran = Ran.tierlab("record", "-o", trace, "--in", folder, "sh", "-c", "echo >x; exit 3");

        Ran.tierlab("record", "-o", trace, "--in", folder, "sh", "-c", "echo >y; exit 3");

        assertThat(trace).hasContent("good");
        assertThat(folder.resolve("failed-2-a.csv")).content().contains("./y");
        assertThat(folder.resolve("failed-a.csv")).content().contains(",write,./x,0,1");
        assertThat(ran.err()).contains("failed-a.csv", "outside the program's folder");
    }

    @Test
    void aProgramMayRemoveTheOutputsFolder() throws Exception {
        assumeWorks("strace", "true");
        Path trace = folder.resolve("build/a.csv");

        Ran ran = Ran.tierlab("record", "-o", trace, "--in", folder, "sh", "-c", "rm -r build; echo >x");

        assertThat(ran.code()).as(ran.err()).isZero();
        assertThat(trace).content().contains(",create,./x,0,0", ",write,./x,0,1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mkdir a.csv", "echo mine >a.csv"})
    void aTraceThatCannotBeWrittenLeavesALogThatConverts(String obstacle) throws Exception {
        assumeWorks("strace", "true");
        Path trace = folder.resolve("a.csv");

        Ran ran = Ran.tierlab("record", "-o", trace, "--in", folder, "sh", "-c", obstacle + "; echo >x");
        Path log = Path.of(ran.err().replaceFirst("(?s).*kept as\\s+(\\S+\\.strace).*", "$1"));
        Ran.tierlab("convert", log, "-o", folder.resolve("b.csv"));
        Files.delete(log);

        assertThat(ran.code()).isEqualTo(2);
        assertThat(folder.resolve("b.csv")).content().contains("/x,0,1");
    }

    @Test
    void ioThatCannotBeSeenIsToldByRecordAndAgainBySim() throws Exception {
        assumeWorks("strace", "fio", "--version");
        Path trace = folder.resolve("a.tlb");

        Ran recorded = Ran.tierlab(
                "record",
                "-o",
                trace,
                "--in",
                folder,
                "fio",
                "--name=j",
                "--size=64k",
                "--ioengine=mmap",
                "--output=/dev/null");
        Ran replayed = Ran.tierlab("sim", "--trace", trace, "--only-files", "./*", "--policy", "lru", "--dram", "1p");
        Ran plain = Ran.tierlab("record", "-o", trace, "--in", folder, "sh", "-c", "cat j.0.0 >copy");

        assertThat(recorded.err().lines())
                .anyMatch(line -> line.startsWith("tierlab: the trace lacks the I/O that went through mmap (./j.0.0)"));
        assertThat(replayed.err()).contains("lacks the I/O that went through mmap (./j.0.0)");
        assertThat(plain.err()).contains("wrote").doesNotContain("lacks");
    }

    @Test
    void aScriptRecordsToo() throws Exception {
        assumeWorks("strace", "true");

        Ran ran = Ran.script(folder, """
                def t = recordTrace(args[0] + '/a.tlb', 'sh', '-c', 'echo >x', folder: args[0])
                println stats(t.onlyFiles('x')).column('write_accesses').get(0)
                """, folder);

        assertThat(ran.out()).as(ran.err()).isEqualToIgnoringNewLines("1");
    }

    @Test
    void aBadCallIsRefusedBeforeAnythingRuns() throws Exception {
        assumeWorks("strace", "true");

        Ran badName = Ran.tierlab("record", "-o", folder.resolve("a.txt"), "--in", folder, "touch", "ran");
        Ran noProgram = Ran.tierlab("record", "-o", folder.resolve("a.csv"), "no-such-program");

        assertThat(badName.code()).isEqualTo(2);
        assertThat(noProgram.code()).isEqualTo(2);
        assertThat(noProgram.err()).contains("there is no program 'no-such-program'");
        assertThat(folder).isEmptyDirectory();
    }

    static void assumeWorks(String... command) throws InterruptedException {
        boolean works;
        try {
            works = new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            works = false;
        }
        assumeTrue(works, command[0] + " does not run here");
    }
}
