package dev.tierlab.api.internal;

/**
 * Marks the replacement that is plain LRU. A larger cache of it holds all that a smaller one does, so the engine may
 * count many sizes in one pass, with a stack of its own in its place.
 */
public interface LeastRecentlyUsed {}
