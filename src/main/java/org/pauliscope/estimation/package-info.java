/** Exact variances, from a table of pairs of terms. */
package org.pauliscope.estimation;
