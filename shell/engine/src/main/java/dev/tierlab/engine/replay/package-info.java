/**
 * The mechanism of a replay: frames, dirty state, counters, prices and the audit.
 * {@link dev.tierlab.engine.replay.Replay} is the way in. Nothing here allocates per access. Not public API.
 */
package dev.tierlab.engine.replay;
