package dev.tierlab.cli;

import dev.tierlab.api.BadInputException;
import dev.tierlab.api.Names;
import dev.tierlab.base.Durations;
import dev.tierlab.cli.commands.HeadStart;
import dev.tierlab.cli.commands.TierlabCommand;
import dev.tierlab.cli.terminal.Console;
import dev.tierlab.core.Choice;
import dev.tierlab.core.Size;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: parses the command line, and turns every failure into a message and an exit code. */
public final class Main {
    static {
        // picocli would otherwise start Groovy's runtime in every command, only to look for its Closure class.
        System.setProperty("picocli.disable.closures", "true");
        // No option has one of these types, whose classes it would load.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    private Main() {}

    public static void main(String[] arguments) {
        HeadStart.begin(List.of(arguments));
        System.exit(run(Console.ofProcess(), arguments));
    }

    static int run(Console console, String... arguments) {
        try {
            checkDecoded(arguments);
            return console.finish(commandLine(console, arguments.length == 0 ? TierlabCommand.DEFAULT : arguments[0])
                    .execute(arguments));
        } catch (BadInputException | VirtualMachineError | LinkageError | AssertionError e) {
            return console.finish(console.fail(e));
        }
    }

    static CommandLine commandLine(Console console, String firstArgument) {
        CommandLine commandLine = new CommandLine(new TierlabCommand(console));
        TierlabCommand.commandsFor(firstArgument).forEach(commandLine::addSubcommand);
        commandLine
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(Math.max(60, Math.min(console.width(), 100)))
                .registerConverter(Size.class, converter(Size::parse))
                .registerConverter(Choice.class, converter(Choice::of))
                .registerConverter(Duration.class, converter(Durations::parse))
                .setParameterExceptionHandler((e, given) -> console.fail(badCall(e)))
                .setExecutionExceptionHandler((e, command, parsed) -> console.fail(e));
        Optional.ofNullable(commandLine.getSubcommands().get("run")).ifPresent(run -> run.setStopAtPositional(true));
        return commandLine;
    }

    /** Java has put this character for any bytes that are not of the locale's character set, and they are lost. */
    private static void checkDecoded(String[] arguments) {
        Stream.concat(Stream.of(arguments), Stream.of(System.getProperty("user.dir")))
                .filter(text -> text.contains("\uFFFD") && !new File(text).exists())
                .findFirst()
                .ifPresent(text -> {
                    throw new BadInputException(
                            "'" + text + "' is not text in " + System.getProperty("sun.jnu.encoding")
                                    + "; rename it, or set LC_ALL to an installed locale of its character set");
                });
    }

    private static BadInputException badCall(ParameterException e) {
        String hint = e instanceof UnmatchedArgumentException unmatched ? suggestion(unmatched) : "";
        CommandSpec command = e.getCommandLine().getCommandSpec();
        boolean lost = e instanceof MissingParameterException || e instanceof UnmatchedArgumentException;
        return new BadInputException(
                e.getMessage() + hint + " (see '" + command.qualifiedName() + " --help')"
                        + (lost ? example(command) : ""),
                e);
    }

    /** The first call in the command's help, on a line of its own. */
    private static String example(CommandSpec command) {
        return String.join("%n", command.usageMessage().footer())
                .formatted()
                .lines()
                .filter(line -> line.startsWith("  tierlab "))
                .findFirst()
                .map(line -> "\nFor example:\n" + line)
                .orElse("");
    }

    private static String suggestion(UnmatchedArgumentException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        Set<String> known = e.isUnknownOption()
                ? command.optionsMap().keySet()
                : command.subcommands().keySet();
        return Names.closest(e.getUnmatched().get(0), known)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (BadInputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }
}
