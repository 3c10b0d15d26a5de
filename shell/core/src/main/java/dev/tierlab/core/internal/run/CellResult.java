package dev.tierlab.core.internal.run;

import dev.tierlab.engine.replay.Measurements;
import java.io.Serializable;

/** A cell that ran to its end. */
public record CellResult(Cell cell, int dramPages, int nvmPages, Measurements measurements)
        implements Ending, Serializable {}
