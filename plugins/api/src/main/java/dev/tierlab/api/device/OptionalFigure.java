package dev.tierlab.api.device;

import dev.tierlab.api.internal.Internal;
import java.util.List;
import java.util.Locale;

/** A standard figure that a device lists only once it is set, since setting it changes how the device is priced. */
@Internal
public interface OptionalFigure {
    String name();

    String help();

    static List<OptionalFigure> of(Device.Kind kind) {
        return switch (kind) {
            case VOLATILE -> MemoryFigure.BANDWIDTHS;
            case PERSISTENT -> List.of(MemoryFigure.values());
            case STORAGE -> List.of(CommandFigure.values());
        };
    }

    /** What users call it. */
    default String figure() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A figure of the same name that the device has declared for itself means something else, and does not count. */
    default double of(Device device, double ifUnset) {
        for (Figure figure : device.figures()) {
            if (figure.help().equals(help()) && figure.name().equals(figure())) {
                return figure.value().orElse(ifUnset);
            }
        }
        return ifUnset;
    }

    default boolean isSetIn(Device device) {
        return !Double.isNaN(of(device, Double.NaN));
    }
}
