/** Guided lessons. */
package org.pauliscope.ui.lesson;
