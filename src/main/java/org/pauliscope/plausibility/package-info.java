/** Notices a state, counts or a device that may not mean what they were taken for. */
package org.pauliscope.plausibility;
