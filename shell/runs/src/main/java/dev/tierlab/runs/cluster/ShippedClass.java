package dev.tierlab.runs.cluster;

import dev.tierlab.base.CompiledClasses;
import dev.tierlab.runs.provenance.InlineCode;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A class that was declared in a script, with all the script's classes that it uses. */
record ShippedClass(String name, Map<String, byte[]> bytecode) implements Serializable {
    /** Only code is sent, so it warns of any field that the script could have set. */
    static ShippedClass of(Class<?> type, Consumer<String> notices) {
        Map<String, byte[]> bytecode = InlineCode.of(type);
        bytecode.keySet().stream()
                .flatMap(name -> fieldsOf(name, type.getClassLoader()))
                .filter(field -> Modifier.isStatic(field.getModifiers()) && !Modifier.isFinal(field.getModifiers()))
                .filter(field -> !field.getName().contains("$"))
                .map(field -> field.getDeclaringClass().getSimpleName() + "." + field.getName())
                .forEach(field -> notices.accept(field + " is static, so it starts afresh on each executor, whatever"
                        + " the script has put in it; to give a policy a value, use a @Parameter"));
        return new ShippedClass(type.getName(), bytecode);
    }

    private static Stream<Field> fieldsOf(String name, ClassLoader loader) {
        try {
            return Stream.of(Class.forName(name, false, loader).getDeclaredFields());
        } catch (ClassNotFoundException | LinkageError neverUsed) {
            return Stream.empty();
        }
    }

    Class<?> load() {
        try {
            return new CompiledClasses(bytecode, ShippedClass.class.getClassLoader()).loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("policy class " + name + " is not on the executors' class path", e);
        }
    }
}
