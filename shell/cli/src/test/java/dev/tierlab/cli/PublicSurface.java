package dev.tierlab.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.tierlab.api.device.Figure;
import dev.tierlab.core.Generator;
import dev.tierlab.core.Internal;
import dev.tierlab.core.Tierlab;
import dev.tierlab.core.internal.tables.ResultColumns;
import dev.tierlab.dsl.internal.syntax.Vocabulary;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/** All that users may rely on, a line for each thing: signatures, DSL words, options, columns and plugins' names. */
final class PublicSurface {
    private static final String PUBLIC_PACKAGES = "dev\\.tierlab\\.(api(\\.\\w+)?|core|report|testkit)";

    private final SortedSet<String> lines = new TreeSet<>();

    private PublicSurface() {}

    static SortedSet<String> lines() {
        PublicSurface surface = new PublicSurface();
        for (JavaClass type : Product.CLASSES) {
            if (type.getPackageName().matches(PUBLIC_PACKAGES)) {
                surface.addSignatures(type.reflect());
            } else if (type.getName()
                    .matches("dev\\.tierlab\\.dsl\\.(\\w+Words|\\w+Block|DeclaredExperiment|TierlabScript)")) {
                Vocabulary.wordsOf(type.reflect()).forEach(word -> surface.lines.add("word " + word));
            }
        }
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        surface.addOptions(Main.commandLine(new Console(nowhere, nowhere, 80, null), ""));
        surface.addColumns();
        surface.addPlugins();
        return surface.lines;
    }

    private void addSignatures(Class<?> type) {
        if (!isPublic(type)) {
            return;
        }
        add(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(parent -> parent != Object.class && isPublic(parent))
                .forEach(parent -> add(type.getName() + " is a " + parent.getName()));
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !member.isAnnotationPresent(Internal.class))
                .forEach(member -> add(member.toGenericString()));
        Arrays.stream(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .forEach(field -> add(field.toGenericString()));
    }

    private void addOptions(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        lines.add("command " + name);
        command.getCommandSpec().optionsMap().keySet().forEach(option -> lines.add("command " + name + " " + option));
        command.getSubcommands().values().forEach(this::addOptions);
    }

    private void addColumns() {
        ResultColumns.perCell(List.of()).forEach(column -> lines.add("column " + column.name()));
        ResultColumns.perTier(List.of()).forEach(column -> lines.add("column of tiers " + column.name()));
        ResultColumns.perInterval(List.of()).forEach(column -> lines.add("column of intervals " + column.name()));
    }

    private void addPlugins() {
        try (Tierlab lab = Tierlab.open()) {
            lab.stats(Generator.scan().requests(1))
                    .columnNames()
                    .forEach(column -> lines.add("column of stats " + column));
            for (var policy : lab.catalogue().policies().all()) {
                addNames("policy " + policy.name(), policy.parameters().stream().map(parameter -> parameter.name()));
            }
            for (var device : lab.catalogue().devices().all()) {
                addNames("device " + device.name(), device.figures().stream().map(Figure::name));
            }
            for (var format : lab.catalogue().formats().all()) {
                addNames("format " + format.name(), format.options().keySet().stream());
            }
        }
    }

    private void addNames(String owner, Stream<String> names) {
        lines.add(owner);
        names.forEach(name -> lines.add(owner + " " + name));
    }

    private void add(String signature) {
        lines.add("java "
                + signature.replaceAll("\\b(public|synchronized|transient) |java\\.(lang|util)\\.(?=[A-Z])", ""));
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getName().contains(".internal.")
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
