/** Molecular integrals: their files, their symmetry and their mapping to qubits. */
package org.pauliscope.format.internal.integrals;
