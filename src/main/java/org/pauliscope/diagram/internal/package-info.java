/** Changes to the shape of a finished diagram. */
package org.pauliscope.diagram.internal;
