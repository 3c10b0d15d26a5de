package dev.tierlab.catalogue.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tierlab.base.ClassPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.pf4j.processor.ExtensionStorage;

/**
 * Finds plugins on the class path by PF4J's index. A program that uses Tierlab as a library has the built-in ones
 * there. So has the launcher, since no other loader's classes come whole from a class archive.
 */
final class ClassPathPlugins {
    private static final String INDEX = "META-INF/extensions.idx";
    private static final ClassLoader LOADER = ClassPathPlugins.class.getClassLoader();

    private ClassPathPlugins() {}

    /** Those of all its entries, in order of name. */
    static List<String> classNames() {
        Set<String> names = new TreeSet<>();
        try {
            for (URL index : Collections.list(LOADER.getResources(INDEX))) {
                names.addAll(namesIn(index.openStream()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the class path cannot be searched for plugins: " + e.getMessage(), e);
        }
        return List.copyOf(names);
    }

    /** Empty if the jar is not on the class path, or has a fault, which {@link PluginJar} can explain. */
    static Optional<PluginClasses> find(Path path) {
        if (!ClassPath.entries().contains(path)) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Attributes manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            String id = manifest.getValue("Plugin-Id");
            String version = manifest.getValue("Plugin-Version");
            ZipEntry index = jar.getEntry(INDEX);
            if (id == null || version == null || index == null) {
                return Optional.empty();
            }
            List<String> names = List.copyOf(namesIn(jar.getInputStream(index)));
            return Optional.of(new PluginClasses(id, version, names, LOADER, () -> {}));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Set<String> namesIn(InputStream index) throws IOException {
        try (index) {
            Set<String> names = new TreeSet<>();
            ExtensionStorage.read(new InputStreamReader(index, UTF_8), names);
            return names;
        }
    }
}
