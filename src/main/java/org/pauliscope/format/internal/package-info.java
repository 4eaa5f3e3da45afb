/** Tells which kind of text an input is, and hands it to the reader for that kind. */
package org.pauliscope.format.internal;
