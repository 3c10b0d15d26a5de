package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher does to start quickly must be in use, and change nothing else. */
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void aKeptScriptIsNotCompiledAgainAndFailsOnTheSameLine() throws Exception {
        Files.writeString(folder.resolve("s.groovy"), """
                println Table.read().string('a\\n7', 'csv').get(0, 0)
                println System.getProperty('java.class.path').contains('groovy')
                policy('lur')
                """);

        Ran first = run();
        assertThat(folder.resolve("classes.log")).content().contains("GroovyLangParser");
        Ran second = run();

        assertThat(first.out()).isEqualTo("7\ntrue\n");
        assertThat(first.err()).contains("s.groovy:3", "did you mean 'lru'");
        assertThat(second).isEqualTo(first);
        assertThat(folder.resolve("classes.log"))
                .content()
                .doesNotContain("GroovyLangParser")
                .contains("classic.Lru source: shared objects file");
    }

    private Ran run() throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Repo.path("shell/tierlab").toString(), "run", "s.groovy");
        command.environment().put("JAVA_OPTS", "-Dtierlab.cache=cache -Xlog:class+load:file=classes.log");
        return Ran.process(command.directory(folder.toFile()));
    }
}
