/** Spin and lattice models, and the mapping of fermions to qubits. */
package org.pauliscope.model;
