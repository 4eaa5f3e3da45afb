/** The formula behind a number. */
package org.pauliscope.ui.formula;
