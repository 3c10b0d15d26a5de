package dev.tierlab.cli.commands;

import com.github.luben.zstd.util.Native;
import dev.tierlab.base.ClassPath;
import dev.tierlab.catalogue.loading.PluginPath;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import tech.tablesaw.api.Table;

/**
 * Loads on another core what a command is about to need, while its options are read. A fault is dropped here, since the
 * command meets it again where it can be explained.
 */
public final class HeadStart {
    private static CompletableFuture<?> work = CompletableFuture.completedFuture(null);

    private HeadStart() {}

    public static void begin(List<String> arguments) {
        work = CompletableFuture.runAsync(() -> load(arguments), task -> {
            Thread thread = new Thread(task, "tierlab-head-start");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /**
     * A script waits for the end, as it could see the narrowed class path, or lock Tablesaw's classes in another order.
     */
    public static void await() {
        work.exceptionally(fault -> null).join();
    }

    private static void load(List<String> arguments) {
        PluginPath.loadBuiltIn();
        if (arguments.indexOf("run") == 0) {
            // The first table has every jar opened, in search of Tablesaw's readers and writers.
            ClassPath.narrowedTo(jar -> String.valueOf(jar.getFileName()).contains("tablesaw"), Table::create);
        }
        if (arguments.stream().anyMatch(argument -> argument.endsWith(".zst"))) {
            Native.load();
        }
    }
}
