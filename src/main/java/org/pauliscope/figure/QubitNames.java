package org.pauliscope.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.PauliString;

/**
 * Names the levels of a diagram, and shortens long strings, by the input's own qubit numbers.
 *
 * @param orbitals by level, such as "2↑", where each qubit holds one orbital and spin of a molecule; otherwise empty
 */
public record QubitNames(int qubits, QubitOrder order, List<String> orbitals) {
    public QubitNames(int qubits, QubitOrder order) {
        this(qubits, order, List.of());
    }

    @API(status = INTERNAL)
    public static QubitNames of(Reading reading) {
        ElectronSector molecule = reading.hamiltonian().molecule();
        boolean oneEach = molecule != null && molecule.encoding() == Encoding.JW && reading.integrals() != null;
        String[] orbitals = new String[oneEach ? reading.hamiltonian().qubits() : 0];
        for (int mode = 0; molecule != null && mode < orbitals.length; mode++) {
            // Numbered from 1 as in the file, frozen ones included.
            orbitals[molecule.positionsHolding(mode).nextSetBit(0)] =
                    (reading.integralOptions().frozen() + mode % molecule.orbitals() + 1)
                            + (mode < molecule.orbitals() ? "↑" : "↓");
        }
        return new QubitNames(reading.hamiltonian().qubits(), reading.order(), List.of(orbitals));
    }

    private static final int LONGEST_IN_FULL = 24;

    /** Every how many qubits one is named, where a name takes the room of so many. */
    @API(status = INTERNAL)
    public static int stride(double qubitsPerName) {
        return IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500)
                .filter(stride -> stride >= qubitsPerName)
                .findFirst()
                .orElse(1000);
    }

    public int qubitAt(int level) {
        return order == QubitOrder.RIGHT ? qubits - 1 - level : level;
    }

    public String level(int level) {
        return "q" + qubitAt(level);
    }

    /** "q3", or "q3 (orbital 4, spin up)". */
    @API(status = INTERNAL)
    public String described(int level) {
        return level(level)
                + (orbitals.isEmpty()
                        ? ""
                        : " (orbital "
                                + orbitals.get(level).replace("↑", ", spin up").replace("↓", ", spin down") + ")");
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
