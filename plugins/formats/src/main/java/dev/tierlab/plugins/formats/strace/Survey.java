package dev.tierlab.plugins.formats.strace;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.trace.TraceSink;

/** The lines that {@code record} puts before a log, to say what was in the program's folder when it started. */
final class Survey {
    static final String MARK = "@before ";

    private Survey() {}

    /** They read as calls do, such as {@code file("/a", 7)}, {@code link("/a", "/b")} and {@code listed("/")}. */
    static void apply(String line, Machine machine) {
        Call fact = Call.parse(line.substring(MARK.length()) + " = 0", TraceSink.NO_TIME)
                .orElseThrow(() -> new BadInputException("the line is cut off"));
        Arguments given = new Arguments(machine, new Task(), fact);
        String path = given.string(0);
        machine.links().noteReal(path);
        machine.tree().notePresent(path);
        switch (fact.name()) {
            case "file" -> machine.tree().at(path).observeSize(fact.timeUs(), given.number(1, "size"));
            case "link" -> machine.links().add(path, machine.names().resolve(Links.parent(path), given.string(1)));
            case "listed" -> machine.tree().noteListed(path);
            case "special" -> machine.tree().noteSpecial(path);
            case "folder" -> {}
            default ->
                throw new BadInputException("expected file, link, special, folder or listed after '" + MARK + "'");
        }
    }
}
