package org.pauliscope.state.internal;

/**
 * A state that methods may know, with what the Hamiltonian says against it.
 *
 * @param leakage about how much of the ground state it lacks, from its residual
 * @param rivalry from 0 to 1, how likely the ground state is to lie about another bit string altogether
 */
public record Guess(Amplitudes amplitudes, double leakage, double rivalry) {}
