package dev.tierlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's {@link Examples}, and follows its links. */
class DocsIT {
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    static Stream<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Repo.path("docs"))) {
            List<String> names = docs.map(page -> "docs/" + page.getFileName())
                    .filter(name -> name.endsWith(".md"))
                    .sorted()
                    .toList();
            return Stream.concat(Stream.of("README.md", "traces/README.md"), names.stream());
        }
    }

    @Test
    void everyExampleRunsOnThePackagedJars(@TempDir Path folder) throws IOException, InterruptedException {
        Path target = Repo.path("shell/cli/target");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dtierlab.root=" + Repo.path(""),
                "-Dtierlab.plugins=" + target.resolve("tierlab/plugins"),
                "-cp",
                target.resolve("tierlab/lib/*") + File.pathSeparator + target.resolve("test-classes"),
                Examples.class.getName()));
        // Those that the build gives this JVM, which make a short run cheaper.
        command.addAll(
                1,
                ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .filter(option -> option.startsWith("-XX:"))
                        .toList());
        pages().forEach(command::add);
        Ran ran = Ran.process(new ProcessBuilder(command).directory(folder.toFile()));
        assertThat(ran.out().lines())
                .as(ran.err())
                .containsAll(pages().map(page -> page + " runs").toList());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noBlockIsPassedOverForItsLanguage(String page) throws IOException {
        assertThat(Examples.blocks(page))
                .extracting(block -> block.group(2))
                .isSubsetOf("groovy", "sh", "text", "mermaid");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(String page) throws IOException {
        Path path = Repo.path(page);
        for (MatchResult link : LINK.matcher(
                        Examples.BLOCK.matcher(Files.readString(path)).replaceAll(""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? path : path.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("headings of %s", target).contains(link.group(2));
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9 _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
