package dev.tierlab.core.internal.tables;

import dev.tierlab.api.device.Device;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.trace.TraceFormat;
import dev.tierlab.core.internal.plugins.Catalogue;
import dev.tierlab.engine.policy.PolicyType;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import tech.tablesaw.columns.Column;

/** What the plugins offer, from their own declarations. */
public final class CatalogueColumns {
    public static final String ANY_TIERS = "any tiers";

    private CatalogueColumns() {}

    public static List<Column<?>> policies(Catalogue catalogue) {
        return new ColumnsOf<>(catalogue.policies().all())
                .text("name", PolicyType::name)
                .text("summary", policy -> policy.info().summary())
                .text("needs", policy -> needs(policy.info()))
                .text("parameters", CatalogueColumns::parameters)
                .text("source", policy -> policy.info().source())
                .columns();
    }

    public static List<Column<?>> devices(Catalogue catalogue) {
        return new ColumnsOf<>(catalogue.devices().all())
                .text("name", Device::name)
                .text("summary", Device::summary)
                .text("kind", device -> EnumWords.of(device.kind()))
                .text("figures", CatalogueColumns::figures)
                .text("source", Device::source)
                .columns();
    }

    public static List<Column<?>> formats(Catalogue catalogue) {
        return new ColumnsOf<>(catalogue.formats().all())
                .text("name", TraceFormat::name)
                .text("summary", TraceFormat::summary)
                .text(
                        "options",
                        format ->
                                String.join(" ", new TreeSet<>(format.options().keySet())))
                .columns();
    }

    public static String needs(PolicyInfo policy) {
        String dram = "DRAM" + (policy.minDramPages() > 1 ? " (" + policy.minDramPages() + " pages or more)" : "");
        String nvm = "NVM" + (policy.minNvmPages() > 1 ? " (" + policy.minNvmPages() + " pages or more)" : "");
        return switch (policy.needs()) {
            case ANY -> ANY_TIERS;
            case DRAM -> dram + " alone";
            case NVM -> nvm + " alone";
            case DRAM_AND_NVM -> dram + " and " + nvm;
        };
    }

    private static String parameters(PolicyType policy) {
        return policy.parameters().stream()
                .map(parameter ->
                        parameter.name() + "=" + parameter.declaration().defaultValue())
                .collect(Collectors.joining(" "));
    }

    private static String figures(Device device) {
        return device.figures().stream()
                .filter(figure -> figure.value().isPresent())
                .map(figure ->
                        figure.name() + "=" + Numbers.brief(figure.value().getAsDouble()))
                .collect(Collectors.joining(" "));
    }
}
