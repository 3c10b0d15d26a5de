package dev.tierlab.cli.repl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.cli.Ran;
import dev.tierlab.cli.Repo;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JshellIT {
    @Test
    void theManualsExampleRunsWithThePluginsAndTheApiLoaded(@TempDir Path folder) throws Exception {
        String example = Files.readString(Repo.path("docs/repl.md"))
                .split("```java\n")[1]
                .split("```")[0];
        Path plugins = Files.createDirectory(folder.resolve("a \"quoted\" \\u folder"));
        Path snippets = Files.writeString(
                folder.resolve("study.jsh"), example.replace("traces/", Repo.path("traces") + "/") + "/exit 3\n");

        ProcessBuilder jshell = new ProcessBuilder(
                        Repo.path("shell/tierlab").toString(),
                        "jshell",
                        "--plugins",
                        plugins.toString(),
                        snippets.toString())
                .directory(folder.toFile());
        // JShell runs snippets in a JVM of its own, which JAVA_OPTS does not reach.
        jshell.environment().merge("JAVA_TOOL_OPTIONS", " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC", String::concat);

        Ran ran = Ran.process(jshell);

        assertThat(ran.out()).as(ran.err()).containsPattern("lru +0.7423 +18,480");
        assertThat(ran.err()).doesNotContainIgnoringCase("warning").doesNotContainIgnoringCase("error");
        assertThat(folder.resolve("out/figure.svg")).content().contains("<svg");
        assertThat(ran.code()).isEqualTo(3);
    }
}
