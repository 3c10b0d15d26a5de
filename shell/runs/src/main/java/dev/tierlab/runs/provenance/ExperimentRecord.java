package dev.tierlab.runs.provenance;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.base.Resources;
import dev.tierlab.base.text.Numbers;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.catalogue.loading.Plugin;
import dev.tierlab.catalogue.loading.PluginController;
import dev.tierlab.engine.config.OsConfig;
import dev.tierlab.engine.policy.OsPartType;
import dev.tierlab.engine.policy.PolicyType;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.trace.Geometry;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.Conditions;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.Systems;
import dev.tierlab.runs.cells.TierSpec;
import dev.tierlab.runs.cells.WarmUpRule;
import dev.tierlab.tables.SettingColumns;
import dev.tierlab.workloads.FileSource;
import dev.tierlab.workloads.NamedTrace;
import dev.tierlab.workloads.TraceFacts;
import dev.tierlab.workloads.TraceLoader;
import dev.tierlab.workloads.TraceSource;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes down what goes into an experiment. A fact that differs between cells lists its values. */
public final class ExperimentRecord {
    private final TraceLoader traces;
    private final Catalogue catalogue;
    private final Map<String, Map<String, Set<String>>> subjects = new LinkedHashMap<>();
    private final Set<String> usedNames = new HashSet<>();
    private final Set<Code> plugins = new LinkedHashSet<>();

    private ExperimentRecord(TraceLoader traces) {
        this.traces = traces;
        catalogue = traces.catalogue();
    }

    /** Facts by subject, then by name. */
    public static Map<String, Map<String, String>> of(List<Cell> cells, int failed, TraceLoader traces) {
        ExperimentRecord record = new ExperimentRecord(traces);
        record.noteAll(cells);
        if (failed > 0) {
            record.note("experiment", "failed_cells", failed);
        }
        Map<String, Map<String, String>> sections = new LinkedHashMap<>();
        record.subjects.forEach((subject, facts) ->
                facts.forEach((name, values) -> sections.computeIfAbsent(subject, unused -> new LinkedHashMap<>())
                        .put(name, String.join(", ", values))));
        return sections;
    }

    private void noteAll(List<Cell> cells) {
        note("tierlab", "version", Resources.version());
        Optional<String> engine = Code.of(Replay.class).map(Code::checksum);
        note("tierlab", "engine_sha256", engine.orElse(Facts.UNKNOWN));
        cells.forEach(this::noteSettings);
        Conditions shared = cells.get(0).conditions();
        Map<NamedTrace, TraceSource> recorded = new LinkedHashMap<>();
        cells.forEach(cell -> recorded.putIfAbsent(cell.trace(), cell.recordedSource()));
        recorded.forEach((trace, source) -> noteTrace("trace ", trace, source, shared.geometry()));
        if (shared.warmUp() instanceof WarmUpRule.Prelude prelude) {
            noteTrace("warm-up trace ", prelude.trace(), prelude.trace().source(), shared.geometry());
        }
        cells.forEach(this::noteSystem);
        cells.stream().flatMap(Cell::policies).distinct().forEach(this::notePolicy);
        distinct(cells, Cell::hierarchy).forEach(this::noteDevices);
        catalogue.formats().all().forEach(format -> Code.of(format.getClass()).ifPresent(plugins::add));
        catalogue.plugins().stream()
                .filter(plugin -> isUsed(plugin) && !isNoted(plugin))
                .map(Code::of)
                .forEach(plugins::add);
        plugins.forEach(this::notePlugin);
    }

    private void noteSettings(Cell cell) {
        Conditions conditions = cell.conditions();
        note("experiment", "capacities", cell.capacityLabel());
        note("experiment", "flush_every_s", Numbers.exact(conditions.flushPeriodUs() / 1e6));
        note("experiment", "warm_up", describe(conditions.warmUp()));
        note("experiment", "page_size", conditions.geometry().pageSize());
        note("experiment", "pages_per_block", conditions.geometry().pagesPerBlock());
        note("experiment", "intervals", conditions.intervals());
        if (conditions.syncAtEnd()) {
            note("experiment", "sync_at_end", true);
        }
        if (conditions.clock()) {
            note("experiment", "clock", true);
        }
        if (conditions.sampling() != null) {
            note("experiment", SettingColumns.SAMPLE, conditions.sampling());
        }
        note("experiment", "audit", conditions.audit().covers(catalogue.policy(cell.policy())));
    }

    private void noteTrace(String role, NamedTrace trace, TraceSource recorded, Geometry geometry) {
        String of = recorded.equals(trace.source()) ? "" : "sample_";
        String subject = role + trace.name();
        note(subject, "source", portableName(trace.source()));
        if (trace.source() instanceof FileSource file) {

            file.options().forEach((option, value) -> note(subject, "option " + option, value));
        }
        try {
            if (traces.hasChanged(trace.source())) {
                note(subject, "content_sha256", Facts.UNKNOWN + ", as the trace changed during the run");
                return;
            }
            TraceFacts facts = traces.facts(recorded, geometry);
            if (!facts.format().isEmpty()) {
                note(subject, "format", facts.format());
            }
            note(subject, of + "requests", facts.requests());
            note(subject, of + "footprint_pages", facts.footprintPages());
            note(subject, of + "content_sha256", facts.sha256());
            facts.unseen().forEach(unseen -> note(subject, "lacks I/O through", unseen.way()));
        } catch (BadInputException goneSinceTheReplay) {
            // The results are still worth having.
            note(subject, "content_sha256", Facts.UNKNOWN);
        }
    }

    private void noteSystem(Cell cell) {
        HierarchySpec hierarchy = cell.hierarchy();
        String subject = "hierarchy " + hierarchy.name();
        for (int i = 0; i < hierarchy.tiers().size(); i++) {
            TierSpec tier = hierarchy.tiers().get(i);
            String amount = tier.takesTheRest() ? "the rest" : (tier.hasShare() ? "share " : "size ") + tier.size();
            note(subject, "tier " + (i + 1), tier.device() + " (" + amount + ")");
        }
        Stream.ofNullable(hierarchy.zram())
                .forEach(zram -> note(subject, "zram", zram.device() + " (" + hierarchy.zramLabel() + ")"));
        Stream.ofNullable(hierarchy.cache()).forEach(cache -> note(subject, "cache", cache));
        note(subject, "storage", hierarchy.storage());
        note(subject, "swap", hierarchy.swap());
        if (hierarchy.hasOs()) {
            note(subject, "os", hierarchy.os());
        }
        note(subject, "policies", cell.policy());
    }

    private void notePolicy(Variant variant) {
        PolicyType policy = catalogue.policy(variant);
        String subject = "policy " + variant;
        for (Class<?> type : policy.classes()) {
            note(subject, "implemented by", type.getName() + " in " + origin(type));
            if (Code.of(type).isEmpty()) {
                note(subject, "bytecode sha256", Code.checksumOf(type).orElse(Facts.UNKNOWN));
            }
        }
        usedNames.add(variant.name());
        policy.admission().ifPresent(admission -> usedNames.add(admission.name()));
        Facts.parameters(policy, variant).forEach((name, value) -> note(subject, name, value));
    }

    private void noteDevices(HierarchySpec hierarchy) {
        for (TierSpec tier : hierarchy.tiers()) {
            noteDevice(tier.device(), tier.kind());
        }
        hierarchy.drives().forEach(drive -> noteDevice(drive, Device.Kind.STORAGE));
        new Systems(catalogue).os(hierarchy).ifPresent(os -> noteOs("os " + hierarchy.os(), os));
    }

    private void noteOs(String subject, OsConfig os) {
        for (OsPartType part : List.of(os.fileSystem(), os.prefetcher())) {
            usedNames.add(part.name());
            note(subject, "implemented by", part.implementation().getName() + " in " + origin(part.implementation()));
        }
        os.settings().forEach((name, value) -> note(subject, name, value));
    }

    private void noteDevice(Variant variant, Device.Kind kind) {
        Device device = catalogue.device(variant, kind);
        String subject = "device " + variant;
        usedNames.add(variant.name());
        Facts.figures(device).forEach((name, value) -> note(subject, name, value));
        device.controller()
                .ifPresent(factory -> note(subject, "controller in", origin(PluginController.codeOf(factory))));
    }

    /** Any format may have had a say, since formats are found from the content. */
    private boolean isUsed(Plugin plugin) {
        return !plugin.extensions().formats().isEmpty()
                || !Collections.disjoint(plugin.extensions().names(), usedNames);
    }

    /** Its jar need not be read for a second checksum. */
    private boolean isNoted(Plugin plugin) {
        return plugin.file().isBuiltIn() && plugins.stream().map(Code::name).anyMatch(plugin.id()::equals);
    }

    private void notePlugin(Code plugin) {
        note("plugin " + plugin.name(), "version", plugin.version().isEmpty() ? Facts.UNKNOWN : plugin.version());
        note("plugin " + plugin.name(), "sha256", plugin.checksum());
    }

    private String origin(Class<?> type) {
        Optional<Code> code = Code.of(type);
        code.ifPresent(plugins::add);
        return code.map(Code::name).orElse("Groovy source");
    }

    private void note(String subject, String name, Object value) {
        subjects.computeIfAbsent(subject, unused -> new LinkedHashMap<>())
                .computeIfAbsent(name, unused -> new LinkedHashSet<>())
                .add(value.toString());
    }

    /** Results are shared, and the same work must give the same record in any folder. */
    private static String portableName(TraceSource source) {
        String name = source.fullName();
        for (FileSource file : source.files().toList()) {
            name = name.replace(file.fullName(), file.portableName());
        }
        return name;
    }

    private static String describe(WarmUpRule rule) {
        if (rule instanceof WarmUpRule.Share share) {
            return share.percent().toString();
        }
        if (rule instanceof WarmUpRule.Count count) {
            return count.requests() + " requests";
        }
        if (rule instanceof WarmUpRule.Time time) {
            return Numbers.exact(time.microseconds() / 1e6) + " s";
        }
        return "trace " + ((WarmUpRule.Prelude) rule).trace().name();
    }

    private static <T> List<T> distinct(List<Cell> cells, Function<Cell, T> part) {
        return cells.stream().map(part).distinct().toList();
    }
}
