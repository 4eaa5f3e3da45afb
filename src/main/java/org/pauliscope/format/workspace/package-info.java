/** The workspace file, in every version that was released. */
package org.pauliscope.format.workspace;
