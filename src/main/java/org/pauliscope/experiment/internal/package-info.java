/** Estimates from outcomes of any origin, and the checks on them. */
package org.pauliscope.experiment.internal;
