package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names and titles cannot send commands to the terminal. */
class TerminalTextTest {
    private static final String NAME = "a\u001B]0;b\u0007\u009B2J\r\u202Ec";
    private static final String MASKED = "a?]0;b??2J??c";
    private static final String CONTROLS = "[\u001B\u0007\u009B\r\u202E]";

    @TempDir
    Path folder;

    @Test
    void notInWhatAScriptShows() {
        Ran ran = Ran.script(folder, """
        def name = args[0]
        def box = hierarchy(name) { dram size: 2.pages }
        def study = experiment(name) { traces scan(requests: 5, name: name); on box, 'lru' }
        def results = study.run()
        [box, study, results, results.plot(), results.provenance(), results.outputTrace(), [name]].each { println it }
        print results
        throw new IllegalStateException(name)
        """, NAME);

        assertThat(ran.out()).contains(MASKED).doesNotContainPattern(CONTROLS);
        assertThat(ran.err()).contains(MASKED).doesNotContainPattern(CONTROLS);
    }

    @Test
    void norInADiffOrAStackTrace() throws IOException {
        Path older = Files.writeString(folder.resolve("a.csv"), "policy,hits\n\"" + NAME + "\",1\n");
        Path newer = Files.writeString(folder.resolve("b.csv"), "policy,hits\nlru,1\n");

        assertThat(Ran.tierlab("diff", older, newer).out()).contains(MASKED).doesNotContainPattern(CONTROLS);
        assertThat(Ran.tierlab("list", NAME, "--verbose").err())
                .contains("\tat ")
                .doesNotContainPattern(CONTROLS);
    }

    @Test
    void norInWhatAScriptPutsIntoItsOwnStrings() {
        Ran ran = Ran.script(folder, """
        def box = hierarchy(args[0]) { dram size: 2.pages }
        def table = experiment { traces scan(requests: 5); on box, 'lru' }.run().select('hierarchy')
        println "box: $box, table: $table, nested: ${"$box"}"
        printf '%s%n', box
        printf '%d %s%n', 7, box
        printf '%d %s%n', [8, box]
        """, NAME);

        assertThat(ran.code()).as(ran.err()).isZero();
        assertThat(ran.out()).contains(MASKED, "7 hierarchy", "8 hierarchy").doesNotContainPattern(CONTROLS);
    }

    @Test
    void butAScriptsOwnStringsAndPipedDataAreExact() throws IOException {
        Path trace = Files.writeString(folder.resolve("t.csv"), "time,op,file,offset,size\n0,read,a\u001Bb,0,1\n");

        assertThat(Ran.script(folder, "print args[0]", NAME).out()).isEqualTo(NAME);
        assertThat(Ran.script(folder, "print \"${args[0]} ${-> 1} ${null}\"", NAME)
                        .out())
                .isEqualTo(NAME + " 1 null");
        assertThat(Ran.tierlab("stats", trace, "--show", "files", "--format", "csv")
                        .out())
                .contains("a\u001Bb");
    }
}
