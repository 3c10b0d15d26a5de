package dev.tierlab.catalogue.loading;

import dev.tierlab.api.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * One jar, Groovy file or device file, loaded: what it offers, and what is wrong with it. A faulty one may offer
 * nothing.
 */
public record Plugin(PluginFile file, PluginClasses code, Extensions extensions) implements AutoCloseable {
    static final String JAR = ".jar";
    static final String GROOVY = ".groovy";

    /** Never throws for a fault of the plugin's: see {@link Extensions#faults()}. */
    public static Plugin load(Path path) {
        return of(PluginFile.snapshotOf(path));
    }

    static Plugin of(PluginFile file) {
        Extensions extensions = new Extensions(file.path().toString(), file.isBuiltIn());
        try {
            if (file.ending().equals(DeviceFile.ENDING)) {
                extensions.add(DeviceFile.read(file.loaded()));
                return new Plugin(file, PluginClasses.none(file.stem()), extensions);
            }
            PluginClasses code = classesOf(file);
            code.classNames().forEach(name -> extensions.add(name, code.loader()));
            return new Plugin(file, code, extensions);
        } catch (BadInputException e) {
            extensions.leaveAllOut(e.getMessage());
            return new Plugin(file, PluginClasses.none(""), extensions);
        }
    }

    private static PluginClasses classesOf(PluginFile file) {
        return file.ending().equals(GROOVY)
                ? GroovySource.compile(file)
                : ClassPathPlugins.find(file.loaded()).orElseGet(() -> PluginJar.load(file.loaded()));
    }

    /** Empty if the file is too faulty to have one. */
    public String id() {
        return code.id();
    }

    public String version() {
        return code.version();
    }

    @Override
    public void close() {
        try (file) {
            code.resources().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
