/** Charts that only the window shows. */
package org.pauliscope.figure.chart.internal;
