/** What the readers of memory traces share. */
package dev.tierlab.plugins.formats.memory;
