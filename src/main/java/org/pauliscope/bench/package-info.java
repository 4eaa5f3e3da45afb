/** A Hamiltonian with its row of variants, as a value. */
package org.pauliscope.bench;
