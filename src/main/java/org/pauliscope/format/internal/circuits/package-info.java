/** Measurement circuits in OpenQASM, and the tables that list them. */
package org.pauliscope.format.internal.circuits;
