/** Coefficient splitting: the best coefficients for given bases, and the search for bases and shares. */
package org.pauliscope.method.internal.split;
