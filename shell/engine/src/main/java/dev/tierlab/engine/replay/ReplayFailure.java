package dev.tierlab.engine.replay;

import dev.tierlab.engine.audit.AuditViolation;
import dev.tierlab.engine.policy.PluginErrors;
import dev.tierlab.engine.policy.PolicyMisuse;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A policy or a device threw, or broke a rule. The message says at which request and how, but not who. */
public final class ReplayFailure extends RuntimeException {

    private static final long NO_REQUEST = -1;

    private final long request;

    ReplayFailure(long request, Throwable cause) {
        super(when(request) + ": " + describe(cause), cause);
        this.request = request;
    }

    /** For a fault that belongs to no one request, such as a full heap. */
    public ReplayFailure(String what, Throwable cause) {
        super(when(NO_REQUEST) + ": " + what, cause);
        request = NO_REQUEST;
    }

    private ReplayFailure(ReplayFailure original, String message) {
        super(message);
        request = original.request;
        setStackTrace((original.getCause() == null ? original : original.getCause()).getStackTrace());
    }

    /** The request's number, from 1; 0 if a constructor threw, and -1 if the fault is of no one request. */
    public long request() {
        return request;
    }

    /** For example {@code at request 12}. */
    public String when() {
        return when(request);
    }

    /** The same stack, and the message in the words of another JVM, which may not have the class of the cause. */
    public ReplayFailure portable(UnaryOperator<String> rewording) {
        return new ReplayFailure(this, rewording.apply(String.valueOf(getMessage())));
    }

    private static String when(long request) {
        if (request == NO_REQUEST) {
            return "to finish";
        }
        return request == 0 ? "before the first request" : "at request " + request;
    }

    private static String describe(Throwable cause) {
        boolean ours = cause instanceof AuditViolation || cause instanceof PolicyMisuse;
        return (ours ? cause.getMessage() : cause.toString()) + placeInPlugin(cause);
    }

    private static String placeInPlugin(Throwable cause) {
        return PluginErrors.frameInPlugin(cause, Pattern.quote(Replay.class.getName()))
                .map(frame -> ", in " + frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName()
                        + ", line " + frame.getLineNumber())
                .orElse("");
    }
}
