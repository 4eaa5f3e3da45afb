/** Drawings that need no toolkit: shapes, colours, type and numbers. */
package org.pauliscope.figure;
