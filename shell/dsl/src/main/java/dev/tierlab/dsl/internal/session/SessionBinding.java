package dev.tierlab.dsl.internal.session;

import groovy.lang.Binding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/** A script's variables, and the session that its words act on. */
public final class SessionBinding extends Binding {
    private final Session session;
    private final Map<String, @Nullable Object> values;
    private final Map<String, Class<?>> types = new HashMap<>();

    public SessionBinding(Session session, List<String> arguments) {
        this(session, new TreeMap<>(Map.of("args", List.copyOf(arguments))));
    }

    private SessionBinding(Session session, Map<String, @Nullable Object> values) {
        super(values);
        this.session = session;
        this.values = values;
    }

    /** What a declaration at the prompt is compiled to. */
    public @Nullable Object declare(String name, Class<?> type, @Nullable Object value) {
        types.put(name, type);
        setVariable(name, value);
        return value;
    }

    @Override
    public void setVariable(String name, @Nullable Object value) {
        values.put(name, DefaultTypeTransformation.castToType(value, types.getOrDefault(name, Object.class)));
    }

    public Session session() {
        return session;
    }

    public Map<String, @Nullable Object> values() {
        return new TreeMap<>(values);
    }

    /** Returns what puts every variable back as it is now. */
    public Runnable checkpoint() {
        Map<String, @Nullable Object> valuesThen = values();
        Map<String, Class<?>> typesThen = Map.copyOf(types);
        return () -> {
            values.clear();
            values.putAll(valuesThen);
            types.clear();
            types.putAll(typesThen);
        };
    }
}
