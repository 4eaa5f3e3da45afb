/** The commands. */
package org.pauliscope.cli;
