package dev.tierlab.catalogue.loading;

import dev.tierlab.api.BadInputException;
import dev.tierlab.base.Resources;
import java.nio.file.Path;
import java.util.List;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginState;
import org.pf4j.PluginStatusProvider;
import org.pf4j.PluginWrapper;

/**
 * Loads a jar with PF4J, whose class loader looks in the jar first, so that two plugins can bundle different versions
 * of one library. Each jar has a PF4J manager of its own, so that an old and a new build of it can both be open.
 */
final class PluginJar extends JarPluginManager {
    private PluginJar() {
        setSystemVersion(Resources.version());
    }

    static PluginClasses load(Path path) {
        JarInspection.check(path);
        PluginJar manager = new PluginJar();
        try {
            return manager.start(path);
        } catch (BadInputException e) {
            manager.unloadPlugins();
            throw e;
        } catch (RuntimeException | LinkageError e) {
            manager.unloadPlugins();
            throw new BadInputException(LoadFaults.explain(e), e);
        }
    }

    /** PF4J's own provider would read a list of disabled plugins from the current directory. */
    @Override
    protected PluginStatusProvider createPluginStatusProvider() {
        return new AllEnabled();
    }

    private PluginClasses start(Path path) {
        PluginWrapper plugin = getPlugin(loadPlugin(path));
        String id = plugin.getPluginId();
        if (startPlugin(id) != PluginState.STARTED) {
            throw new BadInputException("its Plugin-Class did not start (" + plugin.getFailedException()
                    + "); fix that class, or drop Plugin-Class from its manifest");
        }
        List<String> classNames = getExtensionClassNames(id).stream().sorted().toList();
        if (classNames.isEmpty()) {
            throw new BadInputException("its extension index, META-INF/extensions.idx, is missing or empty; mark each"
                    + " class @Extension, and name org.pf4j:pf4j in the compiler's annotationProcessorPaths (from JDK"
                    + " 23 on, javac runs no annotation processor unless asked to)");
        }
        String version = plugin.getDescriptor().getVersion();
        return new PluginClasses(id, version, classNames, plugin.getPluginClassLoader(), this::unloadPlugins);
    }

    private static final class AllEnabled implements PluginStatusProvider {
        @Override
        public boolean isPluginDisabled(String pluginId) {
            return false;
        }

        @Override
        public void disablePlugin(String pluginId) {}

        @Override
        public void enablePlugin(String pluginId) {}
    }
}
