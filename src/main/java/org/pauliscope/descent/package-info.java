/** Minimisation by L-BFGS, of any function or of a diagram's weights. */
package org.pauliscope.descent;
