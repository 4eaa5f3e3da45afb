/** What other packages need of bit strings, and programs should not rely on. */
package org.pauliscope.pauli.internal;
