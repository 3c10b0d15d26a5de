package dev.tierlab.core.internal.plugins;

import dev.tierlab.api.trace.TraceFormat;
import java.util.Set;

/** A user's format must keep working when a later release brings one of the same name, or for the same files. */
public final class Seniority {
    private static final String OUR_PACKAGE = "dev.tierlab.plugins.formats.";
    private static final Set<String> FIRST_RELEASE =
            Set.of(("alibaba arc binary blkparse csv disksim ewha fio lackey memory "
                            + "mobigen mqsim msr nexus5 oracle-general pages spc strace tencent")
                    .split(" "));

    private Seniority() {}

    /** By its class, since on a cluster all plugins arrive alike. */
    public static boolean isOurs(TraceFormat format) {
        return format.getClass().getName().startsWith(OUR_PACKAGE);
    }

    public static boolean givesWay(TraceFormat format) {
        return isOurs(format) && !FIRST_RELEASE.contains(format.name());
    }
}
