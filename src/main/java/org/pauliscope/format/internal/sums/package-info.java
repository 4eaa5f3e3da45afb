/** The one grammar behind the sums that libraries print. */
package org.pauliscope.format.internal.sums;
