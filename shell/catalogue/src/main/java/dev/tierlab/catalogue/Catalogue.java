package dev.tierlab.catalogue;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.catalogue.loading.Extensions;
import dev.tierlab.catalogue.loading.Plugin;
import dev.tierlab.catalogue.loading.PluginPath;
import dev.tierlab.engine.config.OsConfig;
import dev.tierlab.engine.policy.AdmissionType;
import dev.tierlab.engine.policy.OsPartType;
import dev.tierlab.engine.policy.PolicyType;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Every policy, device and trace format that the plugins offer. A faulty plugin is reported, and the rest still work.
 * Where an id or a name is claimed twice, the built-in plugins come first, and then the paths in order.
 */
public final class Catalogue implements AutoCloseable {
    private final Registry<PolicyType> policies =
            new Registry<>("policy", policy -> policy.implementation().getName(), Seniority::givesWay);
    private final Registry<AdmissionType> admissions =
            new Registry<>("admission", admission -> admission.implementation().getName());
    private final Set<Device> ourDevices = ConcurrentHashMap.newKeySet();
    private final Registry<Device> devices = new Registry<>(
            "device", Device::name, device -> ourDevices.contains(device) && Seniority.cameLater(device));
    private final Registry<TraceFormat> formats =
            new Registry<>("trace format", TraceFormat::name, Seniority::givesWay);
    private final Registry<OsPartType> operatingSystems = new Registry<>("operating system", OsPartType::name);
    private final Registry<OsPartType> prefetchers = new Registry<>("prefetcher", OsPartType::name);
    private final PluginPath pluginPath;
    private final Consumer<String> notices;
    private final Set<String> reported = new HashSet<>();
    private volatile List<Plugin> plugins = List.of();
    private volatile int formatsVersion;

    private Catalogue(PluginPath pluginPath, Consumer<String> notices) {
        this.pluginPath = pluginPath;
        this.notices = notices;
        try {
            refresh();
        } catch (RuntimeException e) {
            pluginPath.close();
            throw e;
        }
    }

    /** Loads the built-in plugins, and those at these paths: jars, Groovy files, device files or folders of them. */
    public static Catalogue load(List<Path> paths, Consumer<String> notices) {
        return new Catalogue(new PluginPath(PluginPath.builtInJars(), paths), notices);
    }

    /** Loads another catalogue's {@link #paths()}, and whatever the class path has that they do not. */
    public static Catalogue exactly(List<Path> paths, Consumer<String> notices) {
        return new Catalogue(new PluginPath(List.of(), paths), notices);
    }

    /** Also loads the plugins at this path, which come before all others but the built-in ones. */
    public synchronized void add(Path path) {
        pluginPath.addFirst(path);
        refresh();
    }

    /** Looks at every path again, and returns the plugins that are new or have changed. */
    public synchronized List<Plugin> reload() {
        List<Plugin> before = plugins;
        reported.clear();
        refresh();
        return plugins.stream().filter(plugin -> !before.contains(plugin)).toList();
    }

    /** The plugins in use, the built-in ones first. */
    public List<Plugin> plugins() {
        return plugins;
    }

    /** The content of the {@link #plugins()} as it was loaded, in files that last until this is closed. */
    public List<Path> paths() {
        return plugins.stream().map(plugin -> plugin.file().loaded()).toList();
    }

    /** What has been reported of the plugins. */
    public synchronized List<String> faults() {
        return reported.stream().sorted().toList();
    }

    /** Changes whenever the formats do, so that a trace read by an old one is not kept. */
    public int formatsVersion() {
        return formatsVersion;
    }

    public Registry<PolicyType> policies() {
        return policies;
    }

    public Registry<AdmissionType> admissions() {
        return admissions;
    }

    public Registry<Device> devices() {
        return devices;
    }

    public Stream<Device> devicesOf(Device.Kind kind) {
        return devices.all().stream().filter(device -> device.kind() == kind);
    }

    public Registry<TraceFormat> formats() {
        return formats;
    }

    /** Each file system, under the name of the operating system that it makes. */
    public Registry<OsPartType> operatingSystems() {
        return operatingSystems;
    }

    public Registry<OsPartType> prefetchers() {
        return prefetchers;
    }

    /** The operating system, after checking its settings. */
    public OsConfig operatingSystem(Variant variant) {
        return OsSettings.settle(variant, operatingSystems.get(variant.name()), prefetchers);
    }

    /** Adds a device that no plugin offers, or replaces one that was added this way. */
    public void define(Device device) {
        if (!PolicyType.isUsableName(device.name())) {
            throw new BadInputException(
                    "a device cannot be named '" + device.name() + "'; use no spaces, commas, colons or equals signs");
        }
        devices.define(device.name(), device);
    }

    /** Likewise for a policy or an admission, whose name it returns. */
    public String define(Class<?> policyClass) {
        if (AdmissionType.isOne(policyClass)) {
            AdmissionType admission = AdmissionType.of(policyClass);
            admissions.define(admission.name(), admission);
            return admission.name();
        }
        PolicyType policy = PolicyType.of(policyClass);
        policies.define(policy.name(), policy);
        return policy.name();
    }

    /** The policy, wrapped in any admission that they name, after checking its settings. */
    public PolicyType policy(Variant variant) {
        PolicyType type = policies.get(variant.name());
        String admission = variant.settings().getOrDefault(AdmissionType.SETTING, AdmissionType.NONE);
        if (type.takesAdmission() && !admission.equals(AdmissionType.NONE)) {
            type = type.admittedBy(admissions.get(admission));
        }
        type.arguments(variant.settings());
        return type;
    }

    /** The device with its figures overridden, which must be of this kind. */
    public Device device(Variant variant, Device.Kind kind) {
        if (devices.all().stream().map(Device::name).noneMatch(variant.name()::equals)) {
            throw Names.unknown(
                    "device", variant.name(), devicesOf(kind).map(Device::name).toList());
        }
        Device device = devices.get(variant.name());
        if (device.kind() != kind) {
            throw new BadInputException("device '" + device.name() + "' is " + describe(device.kind())
                    + ", and cannot be " + describe(kind));
        }
        for (Map.Entry<String, String> figure : variant.settings().entrySet()) {
            if (!figure.getValue().matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
                throw new BadInputException(figure.getKey() + " of device '" + device.name()
                        + "' must be a number, not " + figure.getValue());
            }
            device = device.with(figure.getKey(), Double.parseDouble(figure.getValue()));
        }
        return device;
    }

    @Override
    public void close() {
        pluginPath.close();
    }

    private void refresh() {
        PluginPath.Found found = pluginPath.search(this::report);
        List<TraceFormat> oldFormats = formats.all();
        List.of(policies, admissions, devices, formats, operatingSystems, prefetchers)
                .forEach(Registry::forgetPlugins);
        ourDevices.clear();
        for (Extensions plugin : found.extensions()) {
            ourDevices.addAll(plugin.ourDevices());
            plugin.policies().forEach(policy -> register(policies, policy.name(), policy, plugin));
            plugin.admissions().forEach(each -> register(admissions, each.name(), each, plugin));
            plugin.devices().forEach(device -> register(devices, device.name(), device, plugin));
            plugin.formats().forEach(format -> register(formats, format.name(), format, plugin));
            for (OsPartType part : plugin.osParts()) {
                register(part.isFileSystem() ? operatingSystems : prefetchers, OsSettings.nameOf(part), part, plugin);
            }
        }
        plugins = found.plugins();
        formatsVersion = formats.all().equals(oldFormats) ? formatsVersion : formatsVersion + 1;
    }

    private void report(String fault) {
        if (reported.add(fault)) {
            notices.accept(fault);
        }
    }

    private <T> void register(Registry<T> registry, String name, T value, Extensions plugin) {
        try {
            registry.add(name, value, plugin.origin());
        } catch (BadInputException e) {
            report(plugin.origin() + ": '" + name + "' was left out: " + e.getMessage());
        }
    }

    private static String describe(Device.Kind kind) {
        return switch (kind) {
            case VOLATILE -> "volatile memory";
            case PERSISTENT -> "non-volatile memory";
            case STORAGE -> "storage or swap";
        };
    }
}
