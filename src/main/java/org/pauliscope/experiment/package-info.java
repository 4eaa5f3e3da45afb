/** Simulated measurements, schedules for hardware, and estimates from counts. */
package org.pauliscope.experiment;
