/** Measured results, as quantum programs print and save them. */
package org.pauliscope.format.internal.counts;
