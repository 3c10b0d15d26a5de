package dev.tierlab.dsl.internal.faults;

import dev.tierlab.api.BadInputException;
import dev.tierlab.dsl.internal.compile.ScriptCompiler;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;

/**
 * Turns whatever a script throws into one message that starts with the user's own file and line.
 *
 * @param whole what to blame if no line is
 * @param lines the user's line for each line number of the compiled source
 */
public record ScriptFaults(Line whole, IntFunction<Line> lines, Collection<String> variables) {
    /** A line of the user's: what they call it, and its text if that is to be quoted. */
    public record Line(String place, String text) {
        public String says(String message) {
            return place + ": " + message.stripTrailing() + (text.isBlank() ? "" : "\n    " + text.strip());
        }
    }

    /** A {@link BadInputException} if the script is wrong, or a {@link ScriptFailure} if it failed. */
    public RuntimeException explain(Throwable fault, String source) {
        if (fault instanceof CancellationException
                || fault instanceof InterruptedException
                || Thread.currentThread().isInterrupted()) {
            return new CancellationException();
        }
        if (fault instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage error) {
            Line line = error.getCause().getLine() > 0
                    ? lines.apply(error.getCause().getLine())
                    : whole;
            String message = error.getCause().getOriginalMessage().strip();
            return new BadInputException(
                    line.says(message + MissingMembers.advice(UsualMistakes.ofSyntax(source))), fault);
        }
        Line line = lineOf(fault);
        // Some bare units do parse, as a number and then a name.
        if (fault instanceof MissingPropertyException || fault.getCause() instanceof MissingPropertyException) {
            Optional<String> unit = UsualMistakes.ofSyntax(source);
            if (unit.isPresent()) {
                return new BadInputException(line.says(unit.get()), fault);
            }
        }
        if (fault instanceof BadInputException) {
            return new BadInputException(line.says(String.valueOf(fault.getMessage())), fault);
        }
        if (fault instanceof MissingMethodException missing) {
            return new BadInputException(line.says(MissingMembers.describe(missing)), fault);
        }
        if (fault instanceof MissingPropertyException missing) {
            return new BadInputException(line.says(MissingMembers.describe(missing, variables)), fault);
        }
        boolean worded = fault instanceof AssertionError || fault instanceof UncheckedIOException;
        return new ScriptFailure(line.says(String.valueOf(worded ? fault.getMessage() : fault)), fault);
    }

    /** The innermost line of the script in the innermost cause that has one. */
    public Line lineOf(Throwable fault) {
        Line line = whole;
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            for (StackTraceElement frame : cause.getStackTrace()) {
                if (ScriptCompiler.SOURCE_NAME.equals(frame.getFileName()) && frame.getLineNumber() > 0) {
                    line = lines.apply(frame.getLineNumber());
                    break;
                }
            }
        }
        return line;
    }
}
