package dev.tierlab.cli;

import dev.tierlab.cli.commands.HeadStart;
import dev.tierlab.cli.commands.Installation;
import dev.tierlab.cli.terminal.Console;
import dev.tierlab.dsl.internal.compile.ScriptCache;
import java.nio.file.Path;
import java.util.List;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class TrainingRun {
    private static final int WIDTH = 100;

    private TrainingRun() {}

    public static void main(String[] arguments) {
        Path home = Installation.folders().get(0);
        String trace = home.resolve("traces/messenger.csv.zst").toString();
        String script = home.resolve("scripts/quickstart.groovy").toString();
        HeadStart.begin(List.of("run", script, trace));
        HeadStart.await();
        Console console = Console.silent(WIDTH);
        Main.run(Console.ofProcess(), "sim", "--trace", trace, "--policy", "lru", "--dram", "10%");
        Main.run(console, "sim", "--trace", trace, "--policy=lru,arc", "--dram=9p", "--format=csv", "--columns=hits");
        Main.run(console, "--help");
        Main.run(console, "stats", trace);
        for (String missThenHit : List.of("1", "1")) {
            ScriptCache.compile(missThenHit);
        }
        // The cache may have the script already, and the compiler's classes are wanted too.
        System.clearProperty(ScriptCache.PROPERTY);
        Main.run(console, "run", script, trace);
    }
}
