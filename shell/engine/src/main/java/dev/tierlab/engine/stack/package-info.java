/** LRU caches of many sizes, counted in one pass over a trace. */
package dev.tierlab.engine.stack;
