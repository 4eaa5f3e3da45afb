/** The bench that a workspace holds, as a value and as JSON. */
package org.pauliscope.format.workspace.internal;
