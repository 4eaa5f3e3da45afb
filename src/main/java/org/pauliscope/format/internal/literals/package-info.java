/** JSON and Python values, and the operators in them. */
package org.pauliscope.format.internal.literals;
