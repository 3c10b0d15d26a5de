/** A spatial sample of a trace, taken while it is read, and what is counted of the whole trace on the way. */
package dev.tierlab.workloads.sample;
