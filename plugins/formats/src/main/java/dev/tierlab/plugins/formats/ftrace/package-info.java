/** The kernel's trace events as text: those of the block layer, and those of Android's file systems. */
package dev.tierlab.plugins.formats.ftrace;
