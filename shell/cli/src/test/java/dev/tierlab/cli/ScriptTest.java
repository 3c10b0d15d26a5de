package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeATraceBesideTheScript() throws IOException {
        Files.writeString(folder.resolve("loop.txt"), "1\n2\n3\n1\n2\n3\n");
    }

    @Test
    void theQuickstartAnswersInAHundredColumns() {
        Ran ran = Ran.tierlab("run", Repo.path("scripts/quickstart.groovy"), Repo.trace("messenger.csv.zst"));

        assertThat(ran.code()).isZero();
        assertThat(ran.out()).containsPattern("lru +0.7423 +18,480").containsPattern("fslru +0.7368 +1,969");
        assertThat(ran.out().lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void listsSweepAndOptionsAfterTheScriptAreItsOwn() {
        Ran ran = Ran.script(folder, """
                def box = hierarchy('box') { dram(); nvm 'pcm', size: [4, 8]*.KiB }
                def results = experiment('t') { traces 'loop.txt'; capacities((3..4)*.pages); on box, args[1] }.run()
                assert results instanceof tech.tablesaw.api.Table
                println results.column('dram_pages').asList()
                """, "--policy", "fifo");

        assertThat(ran.out()).as(ran.err()).isEqualToIgnoringNewLines("[2, 1, 3, 2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    on box, 'lur'                       | unknown policy 'lur'; did you mean 'lru'?
                    on box, 'nbm'                       | needs one DRAM tier and one NVM tier
                    on box, policy('fslru', undo: 1)    | did you mean 'undo_limit'?
                    traces 'absent.csv'                 | absent.csv: no such file
                    capacites 3.pages                   | did you mean 'capacities'?
                    capacities 64                       | the size 64 is ambiguous
                    capacities 64.MB                    | did you mean 'MiB'?
                    flushEvery 5                        | the time 5 is ambiguous
                    on box, lru                         | unknown variable 'lru'
                    hierarchy('x') { nvm 'pmc' }        | did you mean 'pcm'?
                    hierarchy('x') { dram share: 4.MiB }| a share is a percentage
                    on box, 'lru' )                     | Unexpected
                    """)
    void aMistakeIsReportedAtItsOwnLine(String line, String message) {
        Ran ran =
                Ran.script(folder, "def box = hierarchy('box') { dram() }\nexperiment('t') {\n" + line + "\n}.run()\n");

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).containsPattern(line.endsWith(" )") ? "study.groovy:[23]: " : "study.groovy:3: ");
        assertThat(ran.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void aPolicyThatThrowsFailsTheRunButNotTheOtherCells() {
        Ran ran = Ran.script(folder, """
                @PolicyInfo(name = 'moody')
                class Moody implements Replacement {
                    Moody(Cache cache) {}
                    void hit(int page) {}
                    int evict() { throw new IOException('not today') }
                    void insert(int page) {}
                    void remove(int page) {}
                }
                def box = hierarchy('box') { dram size: 2.pages }
                println experiment('t') { traces 'loop.txt'; on box, Moody, 'fifo' }.run().select('policy', 'misses')
                """);

        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.err())
                .contains("policy 'moody' failed at request 3", "not today", "loop.txt")
                .doesNotContain("\tat ");
        assertThat(ran.out()).containsPattern("fifo +6");
    }

    @Test
    void oneBugIsExplainedOnceHoweverManyCellsItFails() {
        Ran ran = Ran.script(folder, """
   @PolicyInfo(name = 'forgetful')
   class Forgetful implements Replacement {
       void hit(int page) {}
       int evict() { 0 }
       void insert(int page) {}
       void remove(int page) {}
   }
   experiment { traces scan(requests: 20); capacities((1..8)*.pages); on hierarchy('box') { dram() }, Forgetful }.run()
   """);

        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.err())
                .containsOnlyOnce("which is not cached")
                .contains("failed at request 3", "likewise at request 4 (trace scan, hierarchy 'box', capacity 2p)")
                .endsWith("and in 2 more\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "traces trace(args[0]).slice(0, 1)",
                "traces concat('loop.txt', args[0])",
                "traces 'loop.txt'; warmUp args[0]"
            })
    void resultsNeverReplaceAFileThatATraceIsMadeFrom(String line) throws IOException {
        String requests = "time,op,file,offset,size\n0,read,a,0,1\n";
        Path trace = Files.writeString(folder.resolve("app.csv"), requests);

        Ran ran = Ran.script(
                folder,
                "experiment { " + line + "; output args[0]; on hierarchy('box') { dram size: 1.pages }, 'lru' }.run()",
                trace);

        assertThat(ran.err()).contains("this is the trace");
        assertThat(trace).hasContent(requests);
    }

    @Test
    void aFailedAssertionExitsWithOne() {
        Ran ran = Ran.script(folder, "\nassert 1 > 2");

        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.err()).contains("study.groovy:2: assert 1 > 2");
    }
}
