/** Turns the results of a device into an energy. */
package org.pauliscope.measured;
