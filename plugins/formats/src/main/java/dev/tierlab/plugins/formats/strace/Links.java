package dev.tierlab.plugins.formats.strace;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The symbolic links that a log has given away, so that a path through one leads to the same file. */
final class Links {
    /** As in Linux. */
    private static final int MOST_FOLLOWED = 40;

    /** Where a path leads, and whether that rests on a guess at which part of it is the link. */
    record Target(String path, boolean guessed) {}

    /** A folder that is known to be no link leads to itself. */
    private final NavigableMap<String, Target> targets = new TreeMap<>();

    /** The last part is followed only if asked for: {@code unlink} and {@code rename} take the link itself. */
    Target follow(String path, boolean last) {
        String found = path;
        boolean guessed = false;
        int end = last ? found.length() : found.lastIndexOf('/');
        for (int followed = 0; end > 0 && followed < MOST_FOLLOWED; ) {
            Target target = targets.get(found.substring(0, end));
            if (target == null) {
                end = found.lastIndexOf('/', end - 1);
            } else if (target.path.equals(found.substring(0, end))) {
                break;
            } else {
                found = (target.path.equals("/") && end < found.length() ? "" : target.path) + found.substring(end);
                guessed |= target.guessed;
                end = last ? found.length() : found.lastIndexOf('/');
                followed++;
            }
        }
        return new Target(found, guessed);
    }

    Optional<String> targetOf(String path) {
        return Optional.ofNullable(targets.get(path)).map(Target::path).filter(target -> !target.equals(path));
    }

    void add(String link, String target) {
        forget(link);
        targets.put(link, new Target(target, false));
    }

    /** What was at the path, and below it, has gone or moved. */
    void forget(String path) {
        targets.remove(path);
        targets.subMap(path + '/', path + (char) ('/' + 1)).clear();
    }

    /** The kernel gave this path, so none of its folders is a link. */
    void noteReal(String path) {
        String folder = parent(path);
        while (!folder.isEmpty() && !isReal(folder)) {
            targets.put(folder, new Target(folder, false));
            folder = parent(folder);
        }
    }

    /**
     * Learns from a path that was opened and the real one. Which of its folders is the link is not told, so each that
     * could be is taken for one, until it is seen to be real.
     */
    void learn(String given, String real) {
        noteReal(real);
        if (follow(given, true).path.equals(real)) {
            return;
        }
        if (!mayBeInLinkedFolder(given, real)) {
            targets.put(follow(given, false).path, new Target(real, false));
        }
        for (String from = given, to = real; mayBeInLinkedFolder(from, to); ) {
            from = parent(from);
            to = parent(to);
            targets.put(from, new Target(to.isEmpty() ? "/" : to, true));
        }
    }

    private boolean mayBeInLinkedFolder(String given, String real) {
        String folder = parent(given);
        return !folder.isEmpty() && !isReal(folder) && real.endsWith(given.substring(folder.length()));
    }

    private boolean isReal(String folder) {
        return new Target(folder, false).equals(targets.get(folder));
    }

    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
}
