package dev.tierlab.cli.commands;

import com.github.luben.zstd.util.Native;
import dev.tierlab.base.ClassPath;
import dev.tierlab.catalogue.loading.PluginPath;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Loads on another core what a command is about to need, while its options are read. */
public final class HeadStart extends Thread {
    private static @Nullable HeadStart begun;

    private final List<String> arguments;

    private HeadStart(List<String> arguments) {
        super("tierlab-head-start");
        this.arguments = arguments;
        setDaemon(true);
    }

    public static void begin(List<String> arguments) {
        begun = new HeadStart(arguments);
        begun.start();
    }

    /**
     * A script waits for the end, as it could see the narrowed class path, or lock Tablesaw's classes in another order.
     */
    public static void await() {
        try {
            if (begun != null) {
                begun.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void run() {
        try {
            load();
        } catch (RuntimeException | LinkageError e) {
            // The command meets the same fault, where it can be explained.
        }
    }

    private void load() {
        PluginPath.loadBuiltIn();
        boolean isScript = arguments.indexOf("run") == 0;
        // The first table has every jar opened, in search of Tablesaw's readers and writers. For Spark, they are in
        // ours.
        if (isScript && ClassPath.entries().stream().anyMatch(HeadStart::isTablesaw)) {
            ClassPath.narrowedTo(HeadStart::isTablesaw, Table::create);
        }
        if (isScript || arguments.stream().anyMatch(argument -> argument.endsWith(".zst"))) {
            Native.load();
        }
    }

    private static boolean isTablesaw(Path jar) {
        return String.valueOf(jar.getFileName()).startsWith("tablesaw-");
    }
}
