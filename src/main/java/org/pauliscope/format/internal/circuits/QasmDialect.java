package org.pauliscope.format.internal.circuits;

/** A form of OpenQASM, with the few statements in which they differ. */
public enum QasmDialect {
    QASM2("OpenQASM 2", "OPENQASM 2.0;\ninclude \"qelib1.inc\";", "sdg"),
    QASM3("OpenQASM 3", "OPENQASM 3.0;\ninclude \"stdgates.inc\";", "sdg"),
    /** Braket has gates of its own, takes no include, and prints classical bit 0 first. */
    BRAKET("Braket", "OPENQASM 3.0;", "si");

    public final String title;
    final String opening;
    final String inverseOfS;

    QasmDialect(String title, String opening, String inverseOfS) {
        this.title = title;
        this.opening = opening;
        this.inverseOfS = inverseOfS;
    }

    String registers(int qubits) {
        return (this == QASM2 ? "qreg q[%1$s];\ncreg c[%1$s];" : "qubit[%1$s] q;\nbit[%1$s] c;").formatted(qubits);
    }

    /** The bit that puts a letter's outcome under it when counts are printed. */
    int bit(int letter, int qubits) {
        return this == BRAKET ? letter : qubits - 1 - letter;
    }

    String measurement(int qubit, int bit) {
        return (this == QASM2 ? "measure q[%s] -> c[%s];" : "c[%2$s] = measure q[%1$s];").formatted(qubit, bit);
    }
}
