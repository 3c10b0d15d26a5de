package dev.tierlab.runs.provenance;

import dev.tierlab.base.Checksums;
import dev.tierlab.base.Resources;
import dev.tierlab.catalogue.loading.Plugin;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The jar or folder that a class was loaded from.
 *
 * @param version empty if it declares none
 * @param checksum of its classes and resources without their times, so that building it again changes nothing
 */
record Code(String name, String version, String checksum) {
    /** A module of ours is the same code in a jar of its own and in one that has them all, as Spark's does. */
    private static final Pattern OUR_MODULE = Pattern.compile("dev/tierlab/(api|engine|runs|plugins/\\w+)/");

    /** By the folder that its module takes in the jar, which is empty for all of it. */
    private static final Map<ProtectionDomain, Map<String, Optional<Code>>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** It is asked several times for each cell of a sweep. */
    private static final ClassValue<Optional<Code>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Optional<Code> computeValue(Class<?> type) {
            return find(type);
        }
    };

    /** Empty for a class that was compiled in memory, as one in a script is. */
    static Optional<Code> of(Class<?> type) {
        return BY_CLASS.get(type);
    }

    private static Optional<Code> find(Class<?> type) {
        Class<?> host = type.getNestHost();
        String name = host.getName().replace('.', '/');
        URL file = host.getResource("/" + name + ".class");
        if (file == null || !Set.of("jar", "file").contains(file.getProtocol())) {
            return Optional.empty();
        }
        Matcher ours = OUR_MODULE.matcher(name);
        ProtectionDomain domain = host.getProtectionDomain();
        return KNOWN.computeIfAbsent(domain, unused -> new ConcurrentHashMap<>())
                .computeIfAbsent(ours.lookingAt() ? ours.group() : "", module -> read(domain, module));
    }

    /** From the copy that was loaded, whatever has become of the user's file since. */
    static Code of(Plugin plugin) {
        Path file = plugin.file().loaded();
        try {
            return file.toString().endsWith(".jar")
                    ? readJar(file, "")
                    : new Code(plugin.id(), plugin.version(), Checksums.of(Files.readAllBytes(file)));
        } catch (IOException unreadable) {
            return new Code(plugin.id(), plugin.version(), Facts.UNKNOWN);
        }
    }

    /** Of the class's jar or folder, or else of the bytecode that it can reach. */
    static Optional<String> checksumOf(Class<?> type) {
        return of(type).map(Code::checksum).or(() -> {
            SortedMap<String, String> classes = new TreeMap<>();
            InlineCode.of(type).forEach((name, bytes) -> classes.put(name, Checksums.of(bytes)));
            return classes.isEmpty() ? Optional.empty() : Optional.of(checksum(classes));
        });
    }

    private static Optional<Code> read(ProtectionDomain domain, String module) {
        CodeSource source = domain.getCodeSource();
        if (source == null
                || source.getLocation() == null
                || !source.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            Path path = Path.of(source.getLocation().toURI());
            return Optional.of(Files.isDirectory(path) ? readFolder(path) : readJar(path, module));
        } catch (IOException | URISyntaxException unreadable) {
            return Optional.empty();
        }
    }

    private static Code readJar(Path path, String module) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            Attributes manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            String folder = manifest.getValue("Plugin-Id") == null ? module : "";
            SortedMap<String, String> files = new TreeMap<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && entry.getName().startsWith(folder)) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        files.put(entry.getName(), Checksums.of(in.readAllBytes()));
                    }
                }
            }
            if (!folder.isEmpty()) {
                return new Code("tierlab-" + Path.of(module).getFileName(), Resources.version(), checksum(files));
            }
            return new Code(
                    Objects.requireNonNullElse(manifest.getValue("Plugin-Id"), String.valueOf(path.getFileName())),
                    Objects.requireNonNullElse(manifest.getValue("Plugin-Version"), ""),
                    checksum(files));
        }
    }

    private static Code readFolder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            SortedMap<String, String> files = new TreeMap<>();
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                files.put(name, Checksums.of(Files.readAllBytes(file)));
            }
            return new Code(folder.toString(), "", checksum(files));
        }
    }

    /** META-INF is left out, as it records the time and the tools of a build. */
    private static String checksum(SortedMap<String, String> files) {
        files.keySet().removeIf(name -> name.startsWith("META-INF/"));
        return Checksums.of(files.toString());
    }
}
