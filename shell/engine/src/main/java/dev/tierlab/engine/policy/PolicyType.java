package dev.tierlab.engine.policy;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.api.policy.Admission;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.Policy;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A policy class whose declaration has been read and found sound. */
public final class PolicyType {
    private final PolicyInfo info;
    private final PluginConstructor constructor;
    private final @Nullable String origin;
    private final @Nullable AdmissionType admission;
    private final boolean placesPages;

    private PolicyType(
            PolicyInfo info,
            PluginConstructor constructor,
            @Nullable String origin,
            @Nullable AdmissionType admission) {
        this.admission = admission;
        this.info = info;
        this.constructor = constructor;
        this.origin = origin;
        placesPages = Policy.class.isAssignableFrom(implementation());
    }

    public static PolicyType of(Class<?> type) {
        try {
            return read(type);
        } catch (BadInputException e) {
            throw new BadInputException("policy class " + type.getName() + ": " + e.getMessage(), e);
        }
    }

    /** Whether the name of a policy, device or format can be typed on a command line. */
    public static boolean isUsableName(String name) {
        return name.matches("[^\\s,:=]+");
    }

    private static PolicyType read(Class<?> type) {
        if (Policy.class.isAssignableFrom(type) == Replacement.class.isAssignableFrom(type)) {
            throw new BadInputException("it must implement either Replacement or Policy");
        }
        Class<?> role = Policy.class.isAssignableFrom(type) ? Policy.class : Replacement.class;
        return new PolicyType(declarationOf(type, role), PluginConstructor.of(type, Cache.class), null, null);
    }

    static PolicyInfo declarationOf(Class<?> type, Class<?> role) {
        PolicyInfo info = type.getAnnotation(PolicyInfo.class);
        if (info == null) {
            throw new BadInputException("it needs a name: add @PolicyInfo(name = \""
                    + type.getSimpleName().toLowerCase(Locale.ROOT) + "\")");
        }
        if (!isUsableName(info.name())) {
            throw new BadInputException("its name must have no spaces, commas, colons or equals signs");
        }
        // Ours are Java with @Override, and are all read at every start.
        if (!isOurs(type)) {
            refuseOverloads(type, role);
        }
        return info;
    }

    /** Groovy's {@code void miss(page)} takes an Object, so it compiles and is never called. */
    private static void refuseOverloads(Class<?> type, Class<?> role) {
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Method callback : role.getMethods()) {
                if (onlyResembles(level, callback)) {
                    throw new BadInputException("its " + callback.getName()
                            + " would never be called; declare it as void " + callback.getName()
                            + Stream.of(callback.getParameterTypes())
                                    .map(Class::getName)
                                    .collect(Collectors.joining(", ", "(", ")")));
                }
            }
        }
    }

    /** Any other overload is taken for a helper that happens to share the name. */
    private static boolean onlyResembles(Class<?> type, Method callback) {
        List<List<Class<?>>> forms = Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(callback.getName())
                        && method.getParameterCount() == callback.getParameterCount()
                        && !method.isSynthetic())
                .map(method -> List.of(method.getParameterTypes()))
                .toList();
        return !forms.contains(List.of(callback.getParameterTypes()))
                && forms.stream()
                        .anyMatch(form -> form.contains(Object.class)
                                || form.contains(Integer.class)
                                || form.contains(long.class));
    }

    /** The same policy, known to come from this plugin file. */
    public PolicyType from(String file) {
        return new PolicyType(info, constructor, file, admission);
    }

    /** Whether it is a {@link Replacement} that does not use that setting's name for a parameter of its own. */
    public boolean takesAdmission() {
        return !placesPages && !declares(constructor, AdmissionType.SETTING);
    }

    /** The same replacement, wrapped. The admission's parameters are set among its own. */
    public PolicyType admittedBy(AdmissionType wrapper) {
        return new PolicyType(info, constructor, origin, wrapper);
    }

    public Optional<AdmissionType> admission() {
        return Optional.ofNullable(admission);
    }

    public boolean placesPages() {
        return placesPages;
    }

    /** Its own class, and that of its admission. */
    public List<Class<?>> classes() {
        return admission == null ? List.of(implementation()) : List.of(implementation(), admission.implementation());
    }

    public String name() {
        return info.name();
    }

    public PolicyInfo info() {
        return info;
    }

    public Class<?> implementation() {
        return constructor.implementation();
    }

    /** Refuses a {@link Replacement} a method that moves pages, which is why it needs no audit. */
    public void requirePlacing(String method) {
        if (!placesPages) {
            throw new PolicyMisuse(
                    "a Replacement only chooses victims, so it cannot use " + method + "(); implement Policy instead");
        }
    }

    public void checkTimes(boolean traceHasTimes) {
        if (info.timed() && !traceHasTimes) {
            throw new BadInputException("policy '" + name()
                    + "' works by the clock, so it needs a trace with times, and this one has none");
        }
    }

    /** Whether it places pages itself, and so could lose data, and is none of ours, which the tests audit. */
    public boolean needsAuditing() {
        return placesPages && !isOurs(implementation());
    }

    /** Whether the class is of a built-in plugin. */
    public static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("dev.tierlab.plugins.");
    }

    public List<ParameterType> parameters() {
        return admission == null
                ? constructor.parameters()
                : Stream.concat(constructor.parameters().stream(), admission.constructor().parameters().stream())
                        .toList();
    }

    /** The value of each of its own parameters in order, after checking the settings and filling in the defaults. */
    public List<Object> arguments(Map<String, String> settings) {

        try {
            settings.forEach(this::check);
            if (admission != null) {
                admission.constructor().arguments(settings);
            }
            return constructor.arguments(settings);
        } catch (BadInputException e) {
            throw new BadInputException("policy '" + name() + "': " + e.getMessage(), e);
        }
    }

    private void check(String setting, String value) {
        List<String> names = parameters().stream().map(ParameterType::name).toList();
        if (setting.equals(AdmissionType.SETTING) && !names.contains(setting)) {
            if (placesPages) {
                throw new BadInputException(
                        "it places pages itself, and only a replacement, such as lru, takes an admission");
            }
            if (value.equals(admission == null ? AdmissionType.NONE : admission.name())) {
                return;
            }
        }
        if (!names.contains(setting)) {
            throw Names.unknown("parameter", setting, names);
        }
        if (admission != null && declares(constructor, setting) && declares(admission.constructor(), setting)) {
            throw new BadInputException("'" + setting + "' is a parameter of the admission '" + admission.name()
                    + "' too, so it cannot be set here");
        }
    }

    private static boolean declares(PluginConstructor constructor, String name) {
        return constructor.parameters().stream().map(ParameterType::name).anyMatch(name::equals);
    }

    /**
     * A {@link Policy}, a {@link Replacement} or one that is {@link Admitted}. What its constructor throws is the cause
     * of the exception.
     */
    public Object create(Cache cache, Map<String, String> settings) throws InvocationTargetException {

        try {
            Object plugin = constructor.create(cache, arguments(settings));
            if (admission == null) {
                return plugin;
            }
            PluginConstructor wrapper = admission.constructor();
            return new Admitted((Replacement) plugin, (Admission) wrapper.create(cache, wrapper.arguments(settings)));
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            boolean isBug = !(cause instanceof BadInputException || cause instanceof OutOfMemoryError);
            throw origin != null && cause != null && isBug
                    ? new InvocationTargetException(new ConstructorFailure(origin, cause))
                    : e;
        }
    }
}
