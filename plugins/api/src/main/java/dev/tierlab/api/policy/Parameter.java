package dev.tierlab.api.policy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an argument of a policy's constructor that users may set and sweep. Its type is {@code int}, {@code long},
 * {@code double}, {@code boolean}, {@code String} or an enum, whose constants are written in lower case with hyphens.
 */
@Documented
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface Parameter {
    String name();

    /** As text, written as a user would write it. */
    String defaultValue();

    /** What it does, in one line. */
    String help() default "";

    /** The least value allowed, for a number. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value allowed, for a number. */
    double max() default Double.POSITIVE_INFINITY;
}
