/** The file operations in a log of Windows' Process Monitor. */
package dev.tierlab.plugins.formats.procmon;
