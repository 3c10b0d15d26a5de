package dev.tierlab.runs.cluster;

import dev.tierlab.base.Checksums;
import dev.tierlab.catalogue.Catalogue;
import dev.tierlab.catalogue.Registry;
import dev.tierlab.catalogue.Variant;
import dev.tierlab.engine.policy.AdmissionType;
import dev.tierlab.runs.cells.Cell;
import dev.tierlab.runs.cells.HierarchySpec;
import dev.tierlab.runs.cells.TierSpec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plugins, and what the script declared that some cells use. */
final class Equipment implements Serializable {
    private static final class PluginFile implements Serializable {
        private final String origin;
        private final String name;
        private final byte[] content;

        PluginFile(Path path, String origin) {
            this.origin = origin;
            name = String.valueOf(path.getFileName());
            try {
                content = Files.readAllBytes(path);
            } catch (IOException e) {
                throw new UncheckedIOException("a plugin cannot be read: " + e.getMessage(), e);
            }
        }
    }

    /**
     * On an executor.
     *
     * @param wording calls each plugin's file what the driver does
     * @param faults of plugins that the driver could load
     */
    record Installed(Catalogue catalogue, Wording wording, List<String> faults) {}

    private final List<PluginFile> plugins = new ArrayList<>();
    private final List<ShippedClass> classes;
    private final List<ShippedDevice> devices;
    private final List<String> knownFaults;

    Equipment(Catalogue catalogue, List<Cell> cells, Consumer<String> notices) {
        for (Path path : catalogue.paths()) {
            plugins.add(new PluginFile(
                    path, catalogue.plugins().get(plugins.size()).extensions().origin()));
        }
        knownFaults = catalogue.faults();
        List<Variant> policies =
                cells.stream().flatMap(Cell::policies).distinct().toList();
        Stream<String> admissions =
                policies.stream().map(policy -> policy.settings().getOrDefault(AdmissionType.SETTING, ""));
        classes = Stream.<Class<?>>concat(
                        declared(catalogue.policies(), policies.stream().map(Variant::name))
                                .map(policy -> policy.implementation()),
                        declared(catalogue.admissions(), admissions).map(AdmissionType::implementation))
                .map(type -> ShippedClass.of(type, notices))
                .toList();
        devices = declared(
                        catalogue.devices(), cells.stream().map(Cell::hierarchy).flatMap(Equipment::deviceNames))
                .map(device -> ShippedDevice.of(device, catalogue))
                .toList();
    }

    String checksum() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Checksums.of(bytes.toByteArray());
    }

    /** The plugins are unpacked under a folder that the cluster removes. */
    Installed install(Path scratch) {
        List<Path> paths = new ArrayList<>();
        Map<String, String> origins = new HashMap<>();
        for (PluginFile plugin : plugins) {
            try {
                Path folder = Files.createTempDirectory(scratch, "tierlab");
                Path path = Files.write(folder.resolve(plugin.name), plugin.content);
                paths.add(path);
                origins.put(path.toString(), plugin.origin);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Catalogue catalogue = Catalogue.exactly(paths, notice -> {});
        classes.forEach(type -> catalogue.define(type.load()));
        devices.forEach(device -> catalogue.define(device.rebuild(catalogue)));

        Wording wording = new Wording(origins);
        List<String> faults = catalogue.faults().stream()
                .map(wording::apply)
                .filter(fault -> !knownFaults.contains(fault))
                .map(fault -> "on an executor, " + fault)
                .toList();
        return new Installed(catalogue, wording, faults);
    }

    private static Stream<String> deviceNames(HierarchySpec hierarchy) {
        return Stream.concat(hierarchy.tiers().stream().map(TierSpec::device), hierarchy.drives())
                .map(Variant::name);
    }

    private static <T> Stream<T> declared(Registry<T> registry, Stream<String> names) {
        Set<String> used = names.collect(Collectors.toSet());
        return registry.entries().stream()
                .filter(entry -> entry.origin().equals(Registry.DEFINED) && used.contains(entry.name()))
                .map(Registry.Entry::value);
    }
}
