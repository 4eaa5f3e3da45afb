/** The control that describes the device. */
package org.pauliscope.ui.device;
