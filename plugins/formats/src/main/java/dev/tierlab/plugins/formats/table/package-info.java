/** The one reader of tables, and the formats that are declared to it as lists of columns. */
package dev.tierlab.plugins.formats.table;
