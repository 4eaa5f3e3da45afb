package org.pauliscope.format.internal.circuits;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.pauli.PauliString;

/**
 * Measurement circuits in OpenQASM. Whichever qubit a letter is on, it is measured into the bit that is printed in its
 * place, so a bit string lines up with the basis as written.
 */
public final class QasmWriter {
    private static final String PREPARE = "// Prepare the state here.\n";

    private final StringBuilder text = new StringBuilder();
    private final int qubits;
    private final QubitOrder order;
    private final QasmDialect dialect;

    private QasmWriter(int qubits, QubitMeaning meaning, QasmDialect dialect) {
        this.qubits = qubits;
        order = meaning.order();
        this.dialect = dialect;
        text.append(dialect.opening + "\n\n")
                .append(meaning.encoding().isEmpty() ? "" : "// Encoding: " + meaning.encoding() + ".\n")
                .append("// Qubit order of a basis: " + ScheduleFormat.describe(order) + ".\n")
                .append("// Its leftmost letter is measured on q[" + qubit(0) + "], into c[" + dialect.bit(0, qubits)
                        + "].\n")
                .append("// Counts printed with c[0] "
                        + (dialect == QasmDialect.BRAKET ? "leftmost, as by Braket" : "rightmost, as by Qiskit")
                        + ", line up with the basis as written.\n")
                .append(dialect.registers(qubits) + "\n\n");
    }

    static String oneCircuit(Circuits.Row row, int qubits, QubitMeaning meaning, QasmDialect dialect) {
        QasmWriter writer = new QasmWriter(qubits, meaning, dialect);
        writer.text.append(
                row.circuit().basis() == null ? "// This calibrates the readout: prepare no state.\n" : PREPARE);
        writer.describe(row);
        writer.gates(row.circuit(), "");
        return writer.measured();
    }

    /** A file holds one program, so an input picks the circuit. */
    public static void allCircuits(Circuits circuits, QubitMeaning meaning, OutputStream out) throws IOException {
        QasmWriter writer = new QasmWriter(circuits.qubits(), meaning, QasmDialect.QASM3);
        StringBuilder text = writer.text;
        List<Circuits.Row> rows = circuits.rows();
        text.append(circuits.calibrates() ? "" : PREPARE + "\n")
                .append("// Run once for each value from 0 to " + (rows.size() - 1) + ", with the shots given.\n")
                .append(
                        "// Qiskit's importer rejects this input. For Qiskit, write a .zip of one file for each circuit.\n")
                .append("input uint[32] circuit;\n");
        if (circuits.calibrates()) {
            long measuring =
                    rows.stream().filter(row -> row.circuit().basis() != null).count();
            text.append("\nif (circuit < " + measuring + ") {\n  " + PREPARE + "}\n");
        }
        for (int number = 0; number < rows.size(); number++) {
            writer.describe(rows.get(number));
            text.append("if (circuit == " + number + ") {\n");
            writer.gates(rows.get(number).circuit(), "  ");
            text.append("}\n");
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        }
        out.write(writer.measured().getBytes(StandardCharsets.UTF_8));
    }

    private void describe(Circuits.Row row) {
        text.append("\n// basis " + row.circuit() + ", shots " + row.shots() + "\n");
    }

    private void gates(Circuit circuit, String indent) {
        PauliString basis = circuit.basis();
        for (int k = 0; k < qubits; k++) {
            List<String> gates = basis == null
                    ? circuit.preparesOnes() ? List.of("x") : List.of()
                    : switch (basis.letter(k)) {
                        case Y -> List.of(dialect.inverseOfS, "h");
                        case Z -> List.of();
                        default -> List.of("h");
                    };
            for (String gate : gates) {
                text.append(indent + gate + " q[" + qubit(k) + "];\n");
            }
        }
    }

    private String measured() {
        text.append('\n');
        for (int k = 0; k < qubits; k++) {
            text.append(dialect.measurement(qubit(k), dialect.bit(k, qubits))).append('\n');
        }
        return text.toString();
    }

    private int qubit(int letter) {
        return order == QubitOrder.RIGHT ? qubits - 1 - letter : letter;
    }
}
