package dev.tierlab.runs.provenance;

import dev.tierlab.api.device.Device;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.base.Checksums;
import dev.tierlab.catalogue.loading.PluginController;
import dev.tierlab.engine.config.Machine;
import dev.tierlab.engine.config.OsConfig;
import dev.tierlab.engine.config.ReplaySettings;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.runs.cells.Miniatures;
import dev.tierlab.runs.cells.PreparedCell;
import dev.tierlab.workloads.TraceFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that determines a cell's measurements: the trace's content, the settled sizes, every setting and figure, and the
 * code of the engine, the policy and the devices. What the trace and the hierarchy are called is no part of it.
 */
public final class CellFingerprint {
    private static final String VERSION = "tierlab-cell 1";

    private CellFingerprint() {}

    /**
     * Empty if a change could go unseen: in a static field of a script's policy, or in what its controller captured.
     */
    public static Optional<String> of(PreparedCell cell) {
        boolean mayChangeUnseen = cell.policyClasses()
                .anyMatch(policy -> Code.of(policy).isEmpty() && InlineCode.reachesScriptState(policy));
        return mayChangeUnseen ? Optional.empty() : text(cell).map(Checksums::of);
    }

    private static Optional<String> text(PreparedCell cell) {
        List<String> lines = new ArrayList<>(List.of(
                VERSION,
                "trace " + TraceFacts.sha256Of(cell.trace()),
                cell.trace().geometry().toString(),
                describe(cell.settings()),
                "policy " + cell.policy().implementation().getName() + " "
                        + Facts.parameters(cell.policy(), cell.cell().policy())));
        Machine machine = cell.machine();
        List<Device> devices = machine.drives().toList();
        Stream.ofNullable(machine.cache())
                .forEach(cache -> lines.add("cache of " + cache.pages() + " pages, " + cache.mode() + ", "
                        + cache.policy().classes() + " " + cache.settings()));
        Stream.ofNullable(machine.zram()).forEach(zram -> lines.add("zram of " + zram.frames() + " frames"));
        machine.memories()
                .forEach(tier -> lines.add(tier.pages() + " pages of " + tier.role() + " " + describe(tier.device())));
        devices.forEach(device -> lines.add(describe(device)));

        List<Optional<String>> code = new ArrayList<>();
        Stream.<Class<?>>concat(Stream.of(Replay.class, Policy.class), cell.pluginClasses())
                .map(Code::checksumOf)
                .forEach(code::add);
        Miniatures miniatures = cell.miniatures();
        if (miniatures != null) {
            lines.add("sample " + cell.cell().conditions().sampling() + " " + miniatures.describe());
            code.add(Code.checksumOf(Miniatures.class));
        }
        devices.forEach(device -> device.controller()
                .ifPresent(factory ->
                        code.add(Code.of(PluginController.codeOf(factory)).map(Code::checksum))));
        code.forEach(checksum -> checksum.ifPresent(known -> lines.add("code " + known)));
        return code.contains(Optional.<String>empty()) ? Optional.empty() : Optional.of(String.join("\n", lines));
    }

    private static String describe(ReplaySettings settings) {
        OsConfig os = settings.os();
        return List.of(
                        settings.flushPeriodUs(),
                        settings.warmUpEnd(),
                        settings.intervals(),
                        settings.audit(),
                        settings.syncAtEnd(),
                        settings.clock())
                + (os == null ? "" : " " + os.fileSystem().name() + " " + os.settings());
    }

    private static String describe(Device device) {
        return device.kind() + " " + device.name() + " " + Facts.figures(device)
                + (device.wears() ? "" : " without wear");
    }
}
