/** States given by their amplitudes. */
package org.pauliscope.state.internal;
