/** The diagram on screen, with its gestures and keys. */
package org.pauliscope.ui.diagram;
