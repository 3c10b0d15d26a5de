package dev.tierlab.core.internal.run;

/** What became of one cell. */
public sealed interface Ending permits CellResult, Outcome.Failure {}
