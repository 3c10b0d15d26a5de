/** Runs a script whole, or entry by entry as at the prompt. */
package dev.tierlab.dsl.internal.run;
