package dev.tierlab.catalogue.loading;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.device.Device;
import dev.tierlab.api.device.DeviceFamily;
import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.engine.policy.AdmissionType;
import dev.tierlab.engine.policy.OsPartType;
import dev.tierlab.engine.policy.PolicyType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** All that one plugin offers, and a message for each thing of it that was left out. */
public final class Extensions {
    private final String origin;
    private final boolean builtIn;
    private final List<PolicyType> policies = new ArrayList<>();
    private final List<AdmissionType> admissions = new ArrayList<>();
    private final List<Device> devices = new ArrayList<>();
    private final List<Device> ourDevices = new ArrayList<>();
    private final List<TraceFormat> formats = new ArrayList<>();
    private final List<OsPartType> osParts = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    Extensions(String origin, boolean builtIn) {
        this.origin = origin;
        this.builtIn = builtIn;
    }

    public List<PolicyType> policies() {
        return Collections.unmodifiableList(policies);
    }

    public List<AdmissionType> admissions() {
        return Collections.unmodifiableList(admissions);
    }

    public List<Device> devices() {
        return Collections.unmodifiableList(devices);
    }

    /** Those of them that come with Tierlab, which a device cannot tell of itself. */
    public List<Device> ourDevices() {
        return Collections.unmodifiableList(ourDevices);
    }

    public List<TraceFormat> formats() {
        return Collections.unmodifiableList(formats);
    }

    /** File systems and prefetchers. */
    public List<OsPartType> osParts() {
        return Collections.unmodifiableList(osParts);
    }

    /** Each names the file and the fix. */
    public List<String> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** The names of all that is offered. */
    public List<String> names() {
        return Stream.of(
                        policies.stream().map(PolicyType::name),
                        admissions.stream().map(AdmissionType::name),
                        devices.stream().map(Device::name),
                        formats.stream().map(TraceFormat::name),
                        osParts.stream().map(OsPartType::name))
                .flatMap(names -> names)
                .toList();
    }

    public String origin() {
        return origin;
    }

    void leaveAllOut(String why) {
        faults.add(origin + " was left out: " + why);
    }

    void add(Device device) {
        devices.add(device);
    }

    void add(String className, ClassLoader loader) {
        try {
            add(Class.forName(className, true, loader));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            faults.add(origin + ": " + className + " was left out: " + LoadFaults.explain(e));
        }
    }

    private void add(Class<?> extension) throws ReflectiveOperationException {
        if (DeviceFamily.class.isAssignableFrom(extension)) {
            List<Device> family = ((DeviceFamily) extension.getConstructor().newInstance()).devices();
            family.forEach(device -> checkName("device", device.name()));
            List<Device> offered = family.stream()
                    .map(device -> builtIn ? device : withBlame(device))
                    .toList();
            devices.addAll(offered);
            ourDevices.addAll(PolicyType.isOurs(extension) ? offered : List.of());
        } else if (TraceFormat.class.isAssignableFrom(extension)) {
            TraceFormat format = (TraceFormat) extension.getConstructor().newInstance();
            checkName("format", format.name());
            // Asked now, or a fault in them would break every listing.
            Objects.requireNonNull(format.summary(), "summary() is null");
            Objects.requireNonNull(format.options(), "options() is null");
            formats.add(format);
        } else if (OsPartType.isOne(extension)) {
            osParts.add(OsPartType.of(extension));
        } else if (AdmissionType.isOne(extension)) {
            admissions.add(AdmissionType.of(extension));
        } else {
            PolicyType policy = PolicyType.of(extension);
            policies.add(builtIn ? policy : policy.from(origin));
        }
    }

    private Device withBlame(Device device) {
        return device.controller()
                .map(factory -> device.controlledBy(new PluginController(origin, device.name(), factory)))
                .orElse(device);
    }

    private static void checkName(String kind, String name) {
        if (!PolicyType.isUsableName(name)) {
            throw new BadInputException(
                    "it names a " + kind + " '" + name + "'; use no spaces, commas, colons or equals signs");
        }
    }
}
