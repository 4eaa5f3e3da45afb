package org.pauliscope.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.PauliString;

/** Names the levels of a diagram, and shortens long strings, by the input's own qubit numbers. */
public record QubitNames(int qubits, QubitOrder order) {
    @API(status = INTERNAL)
    public static QubitNames of(Reading reading) {
        return new QubitNames(reading.hamiltonian().qubits(), reading.order());
    }

    private static final int LONGEST_IN_FULL = 24;

    public int qubitAt(int level) {
        return order == QubitOrder.RIGHT ? qubits - 1 - level : level;
    }

    public String level(int level) {
        return "q" + qubitAt(level);
    }

    /** The whole label while it is short, and otherwise its letters with their qubit numbers, cut to fit. */
    public String label(PauliString string) {
        if (qubits <= LONGEST_IN_FULL) {
            return string.toString();
        }
        int[] support = string.support();
        if (2 * support.length > qubits) {
            return string.toString().substring(0, LONGEST_IN_FULL - 1) + "…";
        }
        String all = indexed(string);
        if (all.length() <= LONGEST_IN_FULL) {
            return all;
        }
        String last = all.substring(all.lastIndexOf(' '));
        return all.substring(0, all.lastIndexOf(' ', LONGEST_IN_FULL - last.length() - 2)) + " …" + last;
    }

    /** "X0 Z1 X2". */
    public String indexed(PauliString string) {
        StringBuilder text = new StringBuilder();
        for (int k : string.support()) {
            text.append(text.isEmpty() ? "" : " ").append(string.letter(k)).append(qubitAt(k));
        }
        return text.toString();
    }

    /** The most characters that {@link #label} gives. */
    public int labelLength() {
        return Math.min(qubits, LONGEST_IN_FULL);
    }
}
