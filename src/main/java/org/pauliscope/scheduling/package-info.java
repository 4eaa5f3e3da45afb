/** Finds the circuits and shots that an experiment needs, and predicts their error. */
package org.pauliscope.scheduling;
