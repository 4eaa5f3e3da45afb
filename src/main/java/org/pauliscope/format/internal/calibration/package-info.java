/** Readers of the files in which services publish a device's readout errors. */
package org.pauliscope.format.internal.calibration;
