/** Explains a value on screen as a sum of its parts. */
package org.pauliscope.explanation;
