/** The map of bases: a scheme as rows of letters, beside where its variance comes from. */
package org.pauliscope.figure.map;
