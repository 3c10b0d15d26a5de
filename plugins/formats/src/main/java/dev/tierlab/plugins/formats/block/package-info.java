/** The events of Linux's block layer, as blktrace records them and blkparse prints them, and what they come to. */
package dev.tierlab.plugins.formats.block;
