/** The dialogs for schedules and measured counts. */
package org.pauliscope.ui.experiment;
