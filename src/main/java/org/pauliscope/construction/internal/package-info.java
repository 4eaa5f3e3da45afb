/** The construction as pseudocode. */
package org.pauliscope.construction.internal;
