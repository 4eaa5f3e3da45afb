/** Changes to a finished diagram's shape. */
package org.pauliscope.diagram.edit;
