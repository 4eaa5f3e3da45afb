package org.pauliscope.format.internal.circuits;

import java.util.Map;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;

/**
 * Measurement circuits in OpenQASM. Qiskit prints classical bit 0 rightmost, so letter k of n is always measured into
 * bit n − 1 − k, whichever qubit it is on: a printed bit string then lines up with the basis as written.
 */
public final class QasmWriter {
    private QasmWriter() {}

    static String oneCircuit(PauliString basis, long shots, QubitOrder order, QasmDialect dialect) {
        StringBuilder text = header(basis.length(), order, dialect);
        text.append("\n// basis " + basis + ", shots " + shots + "\n");
        rotate(text, basis, order, "");
        return measure(text, basis.length(), order, dialect);
    }

    /** A file holds one program, so an input picks the circuit. */
    public static String allCircuits(Schedule schedule, QubitOrder order) {
        int qubits = schedule.shotsByBasis().keySet().iterator().next().length();
        StringBuilder text = header(qubits, order, QasmDialect.QASM3);
        text.append(
                "\n// Run once for each value from 0 to " + (schedule.circuits() - 1) + ", with the shots given.\n");
        text.append(
                "// Qiskit's importer rejects this input. For Qiskit, write a .zip of one file for each circuit.\n");
        text.append("input uint[32] circuit;\n");
        int number = 0;
        for (Map.Entry<PauliString, Long> circuit : schedule.shotsByBasis().entrySet()) {
            text.append("\n// basis " + circuit.getKey() + ", shots " + circuit.getValue() + "\n");
            text.append("if (circuit == " + number++ + ") {\n");
            rotate(text, circuit.getKey(), order, "  ");
            text.append("}\n");
        }
        return measure(text, qubits, order, QasmDialect.QASM3);
    }

    private static StringBuilder header(int qubits, QubitOrder order, QasmDialect dialect) {
        return new StringBuilder(dialect.opening() + "\n\n")
                .append("// Qubit order of a basis: " + ScheduleFormat.describe(order) + ".\n")
                .append("// Its leftmost letter is measured on q[" + qubit(0, qubits, order) + "], into c["
                        + (qubits - 1) + "].\n")
                .append("// Counts printed with c[0] rightmost, as by Qiskit, line up with the basis as written.\n")
                .append(dialect.registers(qubits) + "\n\n// Prepare the state here.\n");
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

    private static String measure(StringBuilder text, int qubits, QubitOrder order, QasmDialect dialect) {
        text.append('\n');
        for (int k = 0; k < qubits; k++) {
            text.append(dialect.measurement(qubit(k, qubits, order), qubits - 1 - k))
                    .append('\n');
        }
        return text.toString();
    }

    private static int qubit(int letter, int qubits, QubitOrder order) {
        return order == QubitOrder.RIGHT ? qubits - 1 - letter : letter;
    }
}
