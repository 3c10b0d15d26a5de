/** Turns Groovy into classes, for scripts, the prompt and plugins. */
package dev.tierlab.dsl.internal.compile;
