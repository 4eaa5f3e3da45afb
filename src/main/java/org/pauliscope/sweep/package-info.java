/** Variances along a row of Hamiltonians or settings. */
package org.pauliscope.sweep;
