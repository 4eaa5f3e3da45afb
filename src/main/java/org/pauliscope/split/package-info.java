/** Coefficients shared among bases, as suits a guess of the state. */
package org.pauliscope.split;
