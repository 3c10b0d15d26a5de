package dev.tierlab.dsl.internal.run;

import dev.tierlab.api.BadInputException;
import java.nio.file.Path;

/**
 * A saved session is its successful lines as they were typed. A plain script could not declare a name twice or use
 * {@code _}, so a comment on the first line asks for it to be run entry by entry.
 */
final class SessionFormat {
    private static final String MARK = "// Tierlab session, format ";
    private static final String CURRENT = MARK + "1:";

    static final String HEADER = CURRENT + " it runs line by line, as at the prompt.";

    private SessionFormat() {}

    static boolean isSession(String source, Path path) {
        if (source.startsWith(MARK) && !source.startsWith(CURRENT)) {
            throw new BadInputException(path + ":1: this session was saved by a newer Tierlab");
        }
        return source.startsWith(CURRENT);
    }
}
