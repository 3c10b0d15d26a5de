/** The binary traces of libCacheSim: oracleGeneral and lcs. */
package dev.tierlab.plugins.formats.oracle;
