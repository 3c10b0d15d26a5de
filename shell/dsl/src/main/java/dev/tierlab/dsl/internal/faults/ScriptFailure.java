package dev.tierlab.dsl.internal.faults;

/** A script threw, or one of its assertions failed. The message names the script and the line. */
public final class ScriptFailure extends RuntimeException {
    ScriptFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
