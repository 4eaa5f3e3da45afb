/** The layout and picture of a diagram, and the frames of its construction. */
package org.pauliscope.figure.diagram;
