package org.pauliscope.figure.diagram;

import java.util.SortedMap;
import org.pauliscope.pauli.Term;

/**
 * The positive Pauli list around one step, by slot.
 *
 * @param absorbed the slot of the term that the step shares out, or -1
 */
public record ListStep(SortedMap<Integer, Term> before, SortedMap<Integer, Term> after, int absorbed) {}
