/** A user's own state, as numpy saves it and as programs print it. */
package org.pauliscope.format.internal.amplitudes;
