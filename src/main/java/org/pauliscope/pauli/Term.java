package org.pauliscope.pauli;

/** A Pauli string with its real coefficient. */
public record Term(PauliString string, double coefficient) {
    public static Term of(String label, double coefficient) {
        return new Term(PauliString.parse(label), coefficient);
    }
}
