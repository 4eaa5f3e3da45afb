/** The variance and its charts. */
package org.pauliscope.ui.charts;
