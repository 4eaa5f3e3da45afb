/** Bar and line charts as drawings. */
package org.pauliscope.figure.chart;
