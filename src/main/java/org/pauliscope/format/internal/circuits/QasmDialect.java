package org.pauliscope.format.internal.circuits;

/** A version of OpenQASM, with the few statements in which the two differ. */
public enum QasmDialect {
    QASM2("OPENQASM 2.0;\ninclude \"qelib1.inc\";", "qreg q[%1$s];\ncreg c[%1$s];", "measure q[%s] -> c[%s];"),
    QASM3("OPENQASM 3.0;\ninclude \"stdgates.inc\";", "qubit[%1$s] q;\nbit[%1$s] c;", "c[%2$s] = measure q[%1$s];");

    private final String opening;
    private final String registers;
    private final String measurement;

    QasmDialect(String opening, String registers, String measurement) {
        this.opening = opening;
        this.registers = registers;
        this.measurement = measurement;
    }

    String opening() {
        return opening;
    }

    String registers(int qubits) {
        return registers.formatted(qubits);
    }

    String measurement(int qubit, int bit) {
        return measurement.formatted(qubit, bit);
    }
}
