package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a locale that has only ASCII, as containers and cron jobs do. */
class LocaleIT {
    @TempDir
    Path folder;

    @Test
    void pathsAndFoldersWithAccentsWork() throws Exception {
        for (String locale : List.of("C", "xx_XX.UTF-8")) {
            Ran ran = shell(locale, """
        mkdir -p "$E/$E" && cd "$E" && printf '1\\n2\\n1\\n' > "$E.txt"
        "$0" sim --plugins "$E" --trace "$E.txt" --policy lru --dram 2p -o "$E.csv" && cat "$E.csv"
        """);

            assertThat(ran.out()).as(ran.err()).contains("\u00e9.txt,lru");
        }
    }

    @Test
    void bytesThatAreNoTextAreRefusedAndNotChanged() throws Exception {
        Ran ran = shell("C", "\"$0\" record -o t.csv -- touch $'\\351'");

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("is not text in UTF-8");
    }

    @Test
    void aRecordedProgramGetsTheUsersArgumentsAndEnvironment() throws Exception {
        assumeTrue(shell("C", "strace -o /dev/null true").code() == 0);

        Ran ran = shell(
                "C",
                "root=mine options=$E \"$0\" record -o t.csv -- sh -c 'echo \"$0 ${LC_ALL-none} $LANG $root $options\"' \"$E\"");

        assertThat(ran.out()).as(ran.err()).isEqualTo("\u00e9 none C mine \u00e9\n");
    }

    /** The accent is made by the shell, since this JVM's own locale may lack it. */
    private Ran shell(String locale, String script) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                "bash",
                "-c",
                "E=$'\\303\\251'; trap 'rm -rf \"$1/$E\"' EXIT\n" + script,
                Repo.path("shell/tierlab").toString(),
                folder.toString());
        command.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        command.environment().put("LANG", locale);
        return Ran.process(command.directory(folder.toFile()));
    }
}
