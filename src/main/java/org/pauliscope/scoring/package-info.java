/** Work that needs both a scheme and a state, which no method may do. */
package org.pauliscope.scoring;
