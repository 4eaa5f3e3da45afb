/** The states that variances are computed on, and outcomes sampled from them. */
package org.pauliscope.state;
