/** The immutable decision diagram, its walks, and the probability ζ that it covers a string. */
package org.pauliscope.diagram;
