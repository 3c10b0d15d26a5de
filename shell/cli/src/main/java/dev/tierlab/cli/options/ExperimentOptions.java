package dev.tierlab.cli.options;

import dev.tierlab.api.BadInputException;
import dev.tierlab.base.Durations;
import dev.tierlab.core.Choice;
import dev.tierlab.core.Experiment;
import dev.tierlab.core.FrontEnd;
import dev.tierlab.core.Hierarchy;
import dev.tierlab.core.Memory;
import dev.tierlab.core.Simulation;
import dev.tierlab.core.Size;
import dev.tierlab.core.Tierlab;
import dev.tierlab.core.Trace;
import dev.tierlab.core.WarmUp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An experiment with one tier each of DRAM, CXL and NVM, told on the command line. Lists give every combination. */
public final class ExperimentOptions {
    /** Any comma but one before a bare number, which is a further value of a setting: {@code cflru:window=0.1,0.3}. */
    public static final String CHOICE_SEPARATOR = ",(?![\\d.]+([eE]-?\\d+)?(,|:|$))";

    @Option(names = "--trace", required = true, arity = "1..*", paramLabel = "FILE", description = "The traces.")
    List<String> tracePaths;

    @Option(
            names = "--policy",
            required = true,
            split = CHOICE_SEPARATOR,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "The policies. Set a parameter as in fslru:undo_limit=0.25.")
    Choice[] policies;

    @Option(
            names = "--dram",
            split = ",",
            defaultValue = "0p",
            paramLabel = "SIZE",
            description = "Pages (1000p), bytes (4MiB) or a share of the footprint (10%%).")
    Size[] dram;

    @Option(names = "--nvm", split = ",", defaultValue = "0p", paramLabel = "SIZE", description = "As --dram.")
    Size[] nvm;

    @Option(names = "--cxl", split = ",", paramLabel = "SIZE", description = "A slower volatile tier. As --dram.")
    Size[] cxl = {};

    @Option(
            names = "--cxl-device",
            split = CHOICE_SEPARATOR,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "Its device (default: cxl).")
    Choice[] cxlDevices = {};

    @Option(
            names = "--dram-device",
            split = CHOICE_SEPARATOR,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "The DRAM (default: dram).")
    Choice[] dramDevices = {};

    @Option(
            names = "--nvm-device",
            split = CHOICE_SEPARATOR,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "The NVM (default: pcm). Set a figure as in pcm:write_ns=500.")
    Choice[] nvmDevices = {};

    @Option(
            names = "--storage",
            split = CHOICE_SEPARATOR,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "The storage (default: nand).")
    Choice[] storage = {};

    @Option(
            names = "--swap",
            split = CHOICE_SEPARATOR,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "The swap (default: optane-m10).")
    Choice[] swap = {};

    @Mixin
    FrontOptions fronts;

    @Option(
            names = "--os",
            split = CHOICE_SEPARATOR,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "The operating system (default: none). Set a parameter as in linux-ext4:read_ahead=256KiB.")
    Choice[] os = {};

    @Option(
            names = "--sync-at-end",
            description = "End with a sync of all files, so that nothing is left dirty in DRAM.")
    boolean syncAtEnd;

    @Option(names = "--clock", description = "Time every request, with commands and queues. Some drives turn it on.")
    boolean clock;

    @Option(names = "--flush-every", split = ",", paramLabel = "TIME", description = "Sync all files this often: 5s.")
    Duration[] flushPeriods = {};

    @Option(
            names = "--warm-up",
            paramLabel = "AMOUNT",
            description = "Leave out of the counters a share (10%%), a number of requests, a time (30s), "
                    + "or another trace file that is replayed first.")
    String warmUp;

    @Option(names = "--page-size", paramLabel = "SIZE", description = "Bytes in a page (default: 4KiB).")
    Size pageSize;

    @Option(names = "--pages-per-block", paramLabel = "N", description = "Pages in a flash block (default: 64).")
    Integer pagesPerBlock;

    @Option(
            names = "--audit",
            negatable = true,
            description = "Check at every request that no policy serves old data or loses any "
                    + "(default: only your own policies that place pages).")
    Boolean audit;

    @Mixin
    TraceOptions reading;

    public Simulation simulation(Tierlab lab, List<Path> outputs) {
        return simulation(lab, outputs, new SampleOptions());
    }

    public Simulation simulation(Tierlab lab, List<Path> outputs, SampleOptions sample) {
        if (Stream.of(dram, cxl, nvm).flatMap(Stream::of).allMatch(Size.parse("0p")::equals)
                && Stream.of(policies).anyMatch(new FrontEnd(lab)::needsMemory)) {
            throw new BadInputException("a cache needs some DRAM or NVM; give a size, as in --dram 4MiB or --nvm 10%");
        }
        if (cxl.length == 0 && cxlDevices.length > 0) {
            throw new BadInputException("--cxl-device needs a size for that tier, as in --cxl 50%");
        }
        Hierarchy hierarchy =
                Hierarchy.named("sim").tier(Memory.dram(dramDevices).size(dram));
        hierarchy = cxl.length == 0
                ? hierarchy
                : hierarchy.tier(Memory.cxl(cxlDevices).size(cxl));
        if (cxl.length == 0 || !Stream.of(nvm).allMatch(Size.parse("0p")::equals)) {
            hierarchy = hierarchy.tier(Memory.nvm(nvmDevices).size(nvm));
        }
        hierarchy = storage.length == 0 ? hierarchy : hierarchy.storage(storage);
        hierarchy = swap.length == 0 ? hierarchy : hierarchy.swap(swap);
        hierarchy = os.length == 0 ? hierarchy : hierarchy.os(os);

        Experiment.Builder experiment = Experiment.named("")
                .traces(reading.traces(tracePaths).toArray(Trace[]::new))
                .on(fronts.addTo(hierarchy), policies)
                .flushEvery(flushPeriods)
                .syncAtEnd(syncAtEnd)
                .clock(clock)
                // No command shows the intervals, which would be most of a long sweep's memory.
                .intervals(1)
                .output(outputs.toArray(Path[]::new));
        sample.addTo(experiment);
        if (audit != null) {
            experiment.audit(audit);
        }
        if (warmUp != null) {
            experiment.warmUp(parseWarmUp());
        }
        if (pageSize != null) {
            experiment.pageSize(pageSize);
        }
        if (pagesPerBlock != null) {
            experiment.pagesPerBlock(pagesPerBlock);
        }
        return new Simulation(
                lab,
                experiment.build(),
                "Every policy runs on every --dram and --nvm; "
                        + "to give each a hierarchy of its own, see scripts/quickstart.groovy");
    }

    private WarmUp parseWarmUp() {
        if (warmUp.matches("-?\\d{1,18}")) {
            return WarmUp.requests(Long.parseLong(warmUp));
        }
        if (warmUp.matches("\\d*\\.\\d+") && !Files.exists(Path.of(warmUp))) {
            throw new BadInputException("--warm-up " + warmUp
                    + " is ambiguous; write a share (10%), a number of requests (5000) or a time (30s)");
        }
        if (Files.exists(Path.of(warmUp)) || !warmUp.matches("[\\d.]+ *(%|[a-z]+)")) {
            return WarmUp.trace(reading.trace(warmUp));
        }
        return warmUp.endsWith("%") ? WarmUp.share(Size.parse(warmUp)) : WarmUp.time(Durations.parse(warmUp));
    }
}
