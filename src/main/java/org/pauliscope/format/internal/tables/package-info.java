/** Rows and columns: the one reader of tables, and the layouts of Hamiltonians that build on it. */
package org.pauliscope.format.internal.tables;
