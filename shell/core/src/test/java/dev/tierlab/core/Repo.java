package dev.tierlab.core;

import java.nio.file.Path;

/** Files of the checkout that the tests run in. */
public final class Repo {
    private Repo() {}

    public static Path path(String relative) {
        return Path.of(System.getProperty("tierlab.root"), relative);
    }

    static Trace trace(String name) {
        return Trace.file(path("traces/" + name));
    }
}
