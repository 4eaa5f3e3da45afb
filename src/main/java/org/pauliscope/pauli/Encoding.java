package org.pauliscope.pauli;

import java.util.BitSet;

/** A mapping of fermionic modes to qubits in which each qubit holds the parity of a run of modes ending at its own. */
public enum Encoding {
    JW("Jordan-Wigner"),
    PARITY("Parity"),
    BK("Bravyi-Kitaev");

    private final String title;

    Encoding(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Qubit q holds the parity of the modes from this one up to q. */
    public int firstMode(int qubit) {
        return switch (this) {
            case JW -> qubit;
            case PARITY -> 0;
            case BK -> qubit & (qubit + 1);
        };
    }

    /** The qubits that flip when this mode's occupation does. */
    public BitSet qubitsHolding(int mode, int modes) {
        BitSet qubits = new BitSet(modes);
        for (int qubit = mode; qubit < modes; qubit++) {
            qubits.set(qubit, firstMode(qubit) <= mode);
        }
        return qubits;
    }
}
