package dev.tierlab.base;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars and folders that this JVM was started with. */
public final class ClassPath {
    private static final String PROPERTY = "java.class.path";
    private static final String WHOLE = System.getProperty(PROPERTY, "");
    private static final List<Path> ENTRIES =
            Stream.of(WHOLE.split(File.pathSeparator)).map(Path::of).toList();

    private ClassPath() {}

    public static List<Path> entries() {
        return ENTRIES;
    }

    /** For a library that would search all of it. No class loader heeds the change, but other threads can see it. */
    public static void narrowedTo(Predicate<Path> wanted, Runnable search) {
        System.setProperty(
                PROPERTY,
                entries().stream().filter(wanted).map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        try {
            search.run();
        } finally {
            System.setProperty(PROPERTY, WHOLE);
        }
    }
}
