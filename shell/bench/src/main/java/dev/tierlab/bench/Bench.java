package dev.tierlab.bench;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.bench.kernel.KernelSuite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the suites that are named, or the usual ones. Any other argument is the path of libCacheSim's cachesim, or of
 * another checkout of Tierlab.
 */
public final class Bench {
    private static final List<String> USUAL =
            List.of("engine", "papers", "frugal", "os", "clock", "csv", "start", "sizes", "peer");

    /** It counts rather than times, prints CSV and has options of its own, so it runs alone. */
    private static final String KERNEL = "kernel";

    private Bench() {}

    public static void main(String[] arguments) throws IOException {
        try {
            if (arguments.length == 0 || !arguments[0].equals(KERNEL)) {
                time(new ArrayList<>(List.of(arguments)));
            } else if (!KernelSuite.run(Arrays.copyOfRange(arguments, 1, arguments.length))) {
                System.exit(1);
            }
        } catch (BadInputException e) {
            System.err.println("bench: error: " + e.getMessage());
            System.exit(2);
        }
    }

    private static void time(List<String> arguments) throws IOException {
        Path folder = takeFolder(arguments);
        try (Scratch scratch = new Scratch(Scratch.TEMPORARY)) {
            List<String> names = new ArrayList<>();
            List<Path> peers = new ArrayList<>();
            List<Path> releases = new ArrayList<>();
            Map<String, Suite> suites = suites(scratch, peers, releases, folder);
            for (String argument : arguments) {
                if (suites.containsKey(argument)) {
                    names.add(argument);
                } else if (argument.equals(KERNEL)) {
                    throw new BadInputException("the kernel suite runs alone, and its name comes first");
                } else if (Files.isExecutable(Path.of(argument, "shell", "tierlab"))) {
                    releases.add(Path.of(argument).toAbsolutePath());
                } else if (Files.isExecutable(Path.of(argument)) && Files.isRegularFile(Path.of(argument))) {
                    peers.add(Path.of(argument).toAbsolutePath());
                } else {
                    throw Names.unknown("suite, checkout or cachesim binary", argument, suites.keySet());
                }
            }
            Printout report = new Printout(System.out);
            for (String name : names.isEmpty() ? USUAL : names) {
                suites.getOrDefault(name, unused -> {}).run(report);
            }
        }
    }

    /** Removes {@code --folder DIR} from the arguments. */
    private static Path takeFolder(List<String> arguments) {
        int at = arguments.indexOf("--folder");
        if (at < 0) {
            return Scratch.TEMPORARY;
        }
        if (at + 1 == arguments.size() || !arguments.contains("stall")) {
            throw new BadInputException("--folder names where the stall suite runs, as in: stall --folder /mnt/ssd");
        }
        arguments.remove(at);
        return Path.of(arguments.remove(at));
    }

    private static Map<String, Suite> suites(Scratch scratch, List<Path> peers, List<Path> releases, Path folder) {
        InProcess inProcess = new InProcess();
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("engine", new EngineSuite(inProcess));
        suites.put("papers", new PapersSuite(inProcess));
        suites.put("frugal", new FrugalSuite(inProcess));
        suites.put("os", StageSuite.ofOperatingSystems(inProcess));
        suites.put("clock", StageSuite.ofClocks(inProcess));
        suites.put("scaling", new ScalingSuite(inProcess));
        suites.put("csv", new CsvSuite(inProcess, scratch));
        suites.put("start", new StartSuite(scratch, releases));
        suites.put("peer", new PeerSuite(new ZipfFile(inProcess, scratch), peers));
        suites.put("sizes", new SizesSuite(new ZipfFile(inProcess, scratch)));
        suites.put("logs", new LogsSuite(scratch));
        suites.put("stall", new StallSuite(scratch, folder));
        suites.put("length", new LengthSuite(scratch, 200_000_000L));
        suites.put("huge", new LengthSuite(scratch, 2_200_000_000L));
        suites.put("sample", new SampleSuite(scratch, InProcess.REQUESTS));
        suites.put("billion", new SampleSuite(scratch, 1_000_000_000L));
        suites.put("sample-error", new SampleErrorSuite());
        return suites;
    }
}
