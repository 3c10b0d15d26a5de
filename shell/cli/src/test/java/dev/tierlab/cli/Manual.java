package dev.tierlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** The pages under docs/. */
final class Manual {
    private Manual() {}

    /** The cells of the table under a heading, without their backticks. */
    static List<List<String>> rows(String page, String heading) throws IOException {
        return Files.readAllLines(Repo.path("docs/" + page)).stream()
                .dropWhile(line -> !line.equals("## " + heading))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .map(line -> Stream.of(line.substring(1).replace("`", "").split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
    }
}
