package dev.tierlab.catalogue.loading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where plugins are looked for, in order of precedence, and which of two with one id is used. */
public final class PluginPath implements AutoCloseable {
    /** The launcher keeps the built-in jars in a folder, which it names in this property. */
    static final String BUILT_IN = "tierlab.plugins";

    /** They never change, so all catalogues share them, and one thread can load them for another. */
    private static final Map<Path, Plugin> BUILT_IN_PLUGINS = new ConcurrentHashMap<>();

    /** The plugins to use, and what they and the class path offer, both in order of precedence. */
    public record Found(List<Plugin> plugins, List<Extensions> extensions) {}

    private final List<Path> builtInJars;
    private final List<Path> paths = new ArrayList<>();
    private final Map<Path, Plugin> latest = new HashMap<>();

    /**
     * An old build stays open to the end, since a script may still hold a device or a result that needs its classes.
     */
    private final List<Plugin> opened = new ArrayList<>();

    private @Nullable Extensions classPath;

    public PluginPath(List<Path> builtInJars, List<Path> paths) {
        this.builtInJars = builtInJars;
        paths.forEach(path -> this.paths.add(checked(path)));
    }

    public static List<Path> builtInJars() {
        String folder = System.getProperty(BUILT_IN);
        return folder == null ? List.of() : PluginFile.allAt(Path.of(folder));
    }

    /** Spares the first search most of its time. */
    public static void loadBuiltIn() {
        builtInJars().forEach(PluginPath::builtIn);
    }

    public void addFirst(Path path) {
        checked(path);
        paths.remove(path);
        paths.add(0, path);
    }

    public Found search(Consumer<String> notices) {
        Map<String, Plugin> byId = new LinkedHashMap<>();
        for (Path jar : builtInJars) {
            admit(builtIn(jar), byId, notices);
        }
        int builtIn = byId.size();
        for (Path path : paths) {
            List<Path> files = Files.exists(path) ? PluginFile.allAt(path) : List.of();
            if (files.isEmpty() && !UserFolder.is(path)) {
                notices.accept(path + ": there is no plugin there; a plugin is a .jar, a .groovy or a .device file");
            }
            files.forEach(file -> admit(current(file), byId, notices));
        }
        List<Plugin> plugins = List.copyOf(byId.values());
        List<Extensions> extensions =
                new ArrayList<>(plugins.stream().map(Plugin::extensions).toList());
        if (classPath == null) {
            classPath = extensionsOnClassPath(plugins);
        }
        classPath.faults().forEach(notices);
        extensions.add(builtIn, classPath);
        return new Found(plugins, extensions);
    }

    @Override
    public void close() {
        opened.forEach(Plugin::close);
        opened.clear();
    }

    private static Plugin builtIn(Path jar) {
        return BUILT_IN_PLUGINS.computeIfAbsent(jar, unused -> Plugin.of(PluginFile.builtIn(jar)));
    }

    /** Loads a file again only if its content has changed. */
    private Plugin current(Path path) {
        return latest.compute(
                path, (unused, old) -> old != null && old.file().matches(path) ? old : kept(Plugin.load(path)));
    }

    private Plugin kept(Plugin plugin) {
        opened.add(plugin);
        return plugin;
    }

    /** A slip in a path is an error. Only the user's folder need not exist yet. */
    private static Path checked(Path path) {
        if (!UserFolder.is(path)) {
            PluginFile.allAt(path);
        }
        return path;
    }

    private static void admit(Plugin plugin, Map<String, Plugin> byId, Consumer<String> notices) {
        Plugin earlier = plugin.id().isEmpty() ? null : byId.putIfAbsent(plugin.id(), plugin);
        if (earlier == null) {
            plugin.extensions().faults().forEach(notices);
        } else if (!earlier.file().matches(plugin.file().loaded())) {
            notices.accept(
                    plugin.file().path() + " was left out: " + earlier.file().path() + " has the same id, '"
                            + plugin.id() + "', and is used instead; remove one of them, or give one another id");
        }
    }

    /** Without the classes that a jar offers too, as the built-in plugins may come both ways. */
    private static Extensions extensionsOnClassPath(List<Plugin> plugins) {
        Extensions extensions = new Extensions("the class path", true);
        for (String className : ClassPathPlugins.classNames()) {
            if (plugins.stream().noneMatch(plugin -> plugin.code().classNames().contains(className))) {
                extensions.add(className, PluginPath.class.getClassLoader());
            }
        }
        return extensions;
    }
}
