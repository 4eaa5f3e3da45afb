/** The controls that play the construction. */
package org.pauliscope.ui.timeline;
