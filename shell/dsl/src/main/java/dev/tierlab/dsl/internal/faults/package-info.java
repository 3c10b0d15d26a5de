/** Puts what Groovy throws into the user's terms, at the user's line. */
package dev.tierlab.dsl.internal.faults;
