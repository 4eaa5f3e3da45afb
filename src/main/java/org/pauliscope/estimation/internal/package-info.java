/** Parts of the variance that other packages need, and programs should not rely on. */
package org.pauliscope.estimation.internal;
