/**
 * The logs of strace: from lines to whole calls, from calls to processes and descriptors, and from those to requests.
 */
package dev.tierlab.plugins.formats.strace;
