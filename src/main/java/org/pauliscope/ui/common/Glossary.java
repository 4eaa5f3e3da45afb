package org.pauliscope.ui.common;

import java.util.List;

/** The subject's terms, each explained once and shown wherever it appears. */
public final class Glossary {
    public record Entry(String term, String meaning) {}

    public static final String SHOT = "One preparation of the state, followed by one measurement of every qubit.";
    public static final String BASIS = "A letter X, Y or Z for each qubit: how that qubit is measured in a shot.";
    public static final String COVER =
            "A basis covers a term when it agrees with it wherever the term is not I. One shot then measures that term.";
    public static final String ZETA =
            "ζ (zeta) is the probability that a drawn basis covers the term. A rarely covered term is costly.";
    public static final String VARIANCE =
            "The variance of the energy estimated from a single shot. After N shots the error is √(variance / N), so half the variance means half the shots.";
    public static final String COST =
            "The diagonal cost Σ α²/ζ is the variance on the maximally mixed state, unless coefficients are split. It needs no state, so optimisers minimise it in the variance's place.";
    public static final String SHARE =
            "The term's part of the variance, with half of each covariance it is in. The shares add up to 100 %, and some may be negative.";
    public static final String ESTIMATOR =
            "Weighted is the paper's Algorithm 1: each outcome is divided by its term's ζ. Averaged takes each term's mean over the shots that covered it, as laboratories do.";
    public static final String STATE =
            "The state that variances are computed on. Ground is the exact lowest eigenvector; guess is a cheap stand-in for it (CISD); reference is the bit string of lowest energy (Hartree-Fock); mixed is the maximally mixed state; my own opens a file of amplitudes.";
    public static final String DEVICE =
            "The machine that the values are for. A real one misreads about 1 % of its bits, and its gates mix noise into the state.";
    public static final String READOUT =
            "How often a qubit's 0 is read as 1, or its 1 as 0. Dividing each outcome by f, which is 1 less both rates, undoes that on average, but adds variance.";
    public static final String GUESS =
            "The guess is the lowest state among the reference state and the bit strings that the Hamiltonian couples to it: CISD, for a molecule.";
    public static final String SPLITTING =
            "Each coefficient is shared among the bases that cover its term, so that the noise of terms read together cancels. Ghost terms help, with parts that add up to 0.";
    public static final String ENCODING =
            "How a molecule's orbitals are mapped to qubits. The energy stays the same; the terms, and so the variances, do not.";
    public static final String FLOOR =
            "After identities are removed, weights below the floor are raised to it. The paper's figures use 0.1.";
    public static final String VIRTUAL = "A dashed edge that stands in for an identity: any letter would do there.";

    public static final List<Entry> ALL = List.of(
            new Entry("Shot", SHOT),
            new Entry("Basis", BASIS),
            new Entry("Cover", COVER),
            new Entry("ζ", ZETA),
            new Entry("Variance", VARIANCE),
            new Entry("Diagonal cost", COST),
            new Entry("Share of the variance", SHARE),
            new Entry("Estimator", ESTIMATOR),
            new Entry("State", STATE),
            new Entry("Device", DEVICE),
            new Entry("Readout error", READOUT),
            new Entry("Guess", GUESS),
            new Entry("Splitting", SPLITTING),
            new Entry("Encoding", ENCODING),
            new Entry("Floor", FLOOR),
            new Entry("Virtual edge", VIRTUAL));

    private Glossary() {}
}
