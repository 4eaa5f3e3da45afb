package org.pauliscope.pauli;

/** A single-qubit Pauli operator. The ordinal, 0 to 3, is the letter code that flat arrays use. */
public enum Pauli {
    I,
    X,
    Y,
    Z;

    private static final Pauli[] BY_CODE = values();

    public static Pauli ofCode(int code) {
        return BY_CODE[code];
    }
}
