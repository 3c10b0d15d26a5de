/** From what the replays of a sample measured to an estimate for the full trace, with its error. */
package dev.tierlab.runs.estimate;
