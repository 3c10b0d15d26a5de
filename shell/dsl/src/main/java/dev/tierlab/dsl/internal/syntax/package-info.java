/**
 * As much of Groovy's syntax and of the DSL's vocabulary as a prompt needs. Groovy's own parser refuses unfinished text
 * and is slow to start, so nothing here uses it.
 */
package dev.tierlab.dsl.internal.syntax;
