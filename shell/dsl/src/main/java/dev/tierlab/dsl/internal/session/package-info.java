/** What a script's words act on: the workbench, the output, the variables and the search path. */
package dev.tierlab.dsl.internal.session;
