package org.pauliscope.experiment;

import org.pauliscope.pauli.PauliString;

/**
 * One preparation and measurement.
 *
 * @param bits one digit per letter of the basis, with 1 for the outcome −1
 * @param terms the terms that this shot counts towards, ascending
 * @param values the value of each of those as it was read, +1 or −1
 */
public record Shot(PauliString basis, String bits, int[] terms, int[] values) {}
