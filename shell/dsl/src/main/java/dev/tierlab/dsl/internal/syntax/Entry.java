package dev.tierlab.dsl.internal.syntax;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What is compiled and run in one go: a complete line or block, or the whole of a loaded script.
 *
 * @param origin the name of the file or stream that it came from; empty if it was typed
 * @param firstLine the number of its first line there
 */
public record Entry(String text, String origin, int firstLine) {
    static final String BEGIN_LOAD = "// begin load ";
    static final String END_LOAD = "// end load";

    /** A script between two comments, which keep it in one piece in a saved session. */
    public static Entry ofScript(Path path, String source) {
        String body = source.replace("\r\n", "\n").replaceFirst("\\A#!", "//").stripTrailing();
        String name = path.toString().replaceAll("\\R", " ");
        return new Entry(BEGIN_LOAD + name + "\n" + body + "\n" + END_LOAD, name, 0);
    }

    /** The script that this is the text of, if it is. */
    public Optional<Path> loadedFrom() {
        return text.lines()
                .findFirst()
                .filter(line -> line.startsWith(BEGIN_LOAD))
                .map(line -> Path.of(line.substring(BEGIN_LOAD.length())));
    }

    /** What to call its line in an error. The index counts from 0. */
    public String place(int lineIndex) {
        return (origin.isEmpty() ? "line " : origin + ":") + (firstLine + lineIndex);
    }
}
