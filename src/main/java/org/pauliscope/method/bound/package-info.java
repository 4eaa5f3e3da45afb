/** The proven floor under the diagonal cost. */
package org.pauliscope.method.bound;
