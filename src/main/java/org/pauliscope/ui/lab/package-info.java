/** The simulated measurements. */
package org.pauliscope.ui.lab;
