package org.pauliscope.format.internal.circuits;

import java.util.Map;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;

/**
 * Measurement circuits in OpenQASM 3. Qiskit prints classical bit 0 rightmost, so letter k of n is always measured into
 * bit n − 1 − k, whichever qubit it is on: a printed bit string then lines up with the basis as written.
 */
public final class QasmWriter {
    private QasmWriter() {}

    public static String oneCircuit(PauliString basis, long shots, QubitOrder order) {
        StringBuilder text = header(basis.length(), order);
        text.append("\n// basis " + basis + ", shots " + shots + "\n");
        rotate(text, basis, order, "");
        return measure(text, basis.length(), order);
    }

    /** A file holds one program, so an input picks the circuit. */
    public static String allCircuits(Schedule schedule, QubitOrder order) {
        int qubits = schedule.shotsByBasis().keySet().iterator().next().length();
        StringBuilder text = header(qubits, order);
        text.append(
                "\n// Run once for each value from 0 to " + (schedule.circuits() - 1) + ", with the shots given.\n");
        text.append("input uint[32] circuit;\n");
        int number = 0;
        for (Map.Entry<PauliString, Long> circuit : schedule.shotsByBasis().entrySet()) {
            text.append("\n// basis " + circuit.getKey() + ", shots " + circuit.getValue() + "\n");
            text.append("if (circuit == " + number++ + ") {\n");
            rotate(text, circuit.getKey(), order, "  ");
            text.append("}\n");
        }
        return measure(text, qubits, order);
    }

    private static StringBuilder header(int qubits, QubitOrder order) {
        return new StringBuilder("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n\n")
                .append("// Qubit order of a basis: " + ScheduleFormat.describe(order) + ".\n")
                .append("// Its leftmost letter is measured on q[" + qubit(0, qubits, order) + "], into c["
                        + (qubits - 1) + "].\n")
                .append("// Counts printed with c[0] rightmost, as by Qiskit, line up with the basis as written.\n")
                .append("qubit[" + qubits + "] q;\nbit[" + qubits + "] c;\n\n// Prepare the state here.\n");
    }

    private static void rotate(StringBuilder text, PauliString basis, QubitOrder order, String indent) {
        for (int k = 0; k < basis.length(); k++) {
            String operand = " q[" + qubit(k, basis.length(), order) + "];\n";
            if (basis.letter(k) == Pauli.Y) {
                text.append(indent).append("sdg").append(operand);
            }
            if (basis.letter(k) != Pauli.Z) {
                text.append(indent).append("h").append(operand);
            }
        }
    }

    private static String measure(StringBuilder text, int qubits, QubitOrder order) {
        text.append('\n');
        for (int k = 0; k < qubits; k++) {
            text.append("c[" + (qubits - 1 - k) + "] = measure q[" + qubit(k, qubits, order) + "];\n");
        }
        return text.toString();
    }

    private static int qubit(int letter, int qubits, QubitOrder order) {
        return order == QubitOrder.RIGHT ? qubits - 1 - letter : letter;
    }
}
