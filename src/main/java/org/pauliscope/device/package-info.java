/** What a real device does to a measurement: readout errors on each qubit, and mixing. */
package org.pauliscope.device;
