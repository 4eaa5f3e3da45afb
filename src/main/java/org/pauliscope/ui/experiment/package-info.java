/** Schedules and measured counts. */
package org.pauliscope.ui.experiment;
