/** What other packages need of masks and bit strings, and programs should not rely on. */
package org.pauliscope.pauli.internal;
