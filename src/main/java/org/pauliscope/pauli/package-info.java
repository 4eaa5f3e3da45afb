/** Pauli strings of any length, Hamiltonians and fermionic encodings. */
package org.pauliscope.pauli;
