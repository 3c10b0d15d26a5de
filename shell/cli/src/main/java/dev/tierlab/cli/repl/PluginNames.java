package dev.tierlab.cli.repl;

import dev.tierlab.api.device.Device;
import dev.tierlab.cli.repl.Suggestions.Suggestion;
import dev.tierlab.core.internal.plugins.Catalogue;
import dev.tierlab.engine.policy.ParameterType;
import java.util.List;
import java.util.stream.Stream;

/** The names that the plugins declare, as suggestions. */
record PluginNames(Catalogue catalogue) {
    Stream<Suggestion> policies() {
        return catalogue.policies().all().stream()
                .map(policy -> new Suggestion(policy.name(), "", policy.info().summary()));
    }

    Stream<Suggestion> devices() {
        return catalogue.devices().all().stream().map(PluginNames::suggestion);
    }

    /** The devices that fit a word of a hierarchy. */
    Stream<Suggestion> devicesFor(String word) {
        Device.Kind kind = switch (word) {
            case "dram" -> Device.Kind.VOLATILE;
            case "nvm" -> Device.Kind.PERSISTENT;
            default -> Device.Kind.STORAGE;
        };
        return catalogue.devicesOf(kind).map(PluginNames::suggestion);
    }

    Stream<Suggestion> formats() {
        return catalogue.formats().all().stream().map(format -> new Suggestion(format.name(), "", format.summary()));
    }

    /** The parameters of a policy, the figures of a device, or the options of a format. */
    Stream<Suggestion> settingsOf(String name) {
        Stream<Suggestion> parameters = parametersOf(name)
                .map(each -> new Suggestion(each.name(), "", each.declaration().help()));
        Stream<Suggestion> figures = catalogue.devices().all().stream()
                .filter(device -> device.name().equals(name))
                .flatMap(device -> device.figures().stream())
                .map(figure -> new Suggestion(figure.name(), "", figure.help()));
        Stream<Suggestion> options = catalogue.formats().all().stream()
                .filter(format -> format.name().equals(name))
                .flatMap(format -> format.options().entrySet().stream())
                .map(option -> new Suggestion(option.getKey(), "", option.getValue()));
        return Stream.concat(parameters, Stream.concat(figures, options));
    }

    /** For the short form, as in {@code cflru:window=0.1}. */
    Stream<Suggestion> settingsWithin(String text) {
        String typed = text.substring(0, text.lastIndexOf(':') + 1);
        return settingsOf(text.substring(0, text.indexOf(':')))
                .map(setting -> new Suggestion(typed + setting.text() + "=", "", setting.note()));
    }

    /** The words that a parameter of one of these policies allows. */
    Stream<Suggestion> choicesOf(List<String> policyNames, String parameter) {
        return policyNames.stream()
                .flatMap(this::parametersOf)
                .filter(each -> each.name().equals(parameter))
                .flatMap(each -> each.choices().stream())
                .map(Suggestion::of);
    }

    private Stream<ParameterType> parametersOf(String policyName) {
        return catalogue.policies().all().stream()
                .filter(policy -> policy.name().equals(policyName))
                .flatMap(policy -> policy.parameters().stream());
    }

    private static Suggestion suggestion(Device device) {
        return new Suggestion(device.name(), "", device.summary());
    }
}
