/** Drawings and graphs as files. */
package org.pauliscope.figure.export;
