/** The front door for reading and writing Hamiltonians, schedules and counts. */
package org.pauliscope.format;
