package org.pauliscope.format.internal.text;

import org.pauliscope.format.QubitOrder;

/** The families of text that are told apart. Where an input shows signs of several, the earliest here names it. */
public enum Dialect {
    SPARSE_PAULI_OP("Qiskit SparsePauliOp", QubitOrder.RIGHT),
    QISKIT_LIST("Qiskit list", QubitOrder.RIGHT),
    PYTKET("pytket JSON", QubitOrder.UNKNOWN),
    AQUA("Qiskit Aqua JSON", QubitOrder.UNKNOWN),
    JSON("JSON", QubitOrder.UNKNOWN),
    IQCC("iQCC", QubitOrder.RIGHT),
    QUEST("QuEST", QubitOrder.UNKNOWN),
    LINE_PAIRS("Line pairs", QubitOrder.UNKNOWN),
    TABLE("Table", QubitOrder.UNKNOWN),
    LATEX("LaTeX", QubitOrder.UNKNOWN),
    CIRQ("Cirq", QubitOrder.UNKNOWN),
    CUDA_Q("CUDA-Q", QubitOrder.LEFT),
    PENNYLANE("PennyLane", QubitOrder.UNKNOWN),
    OPENFERMION("OpenFermion", QubitOrder.UNKNOWN),
    PYTHON("Python list or dict", QubitOrder.UNKNOWN),
    INDEXED("Indexed sum", QubitOrder.UNKNOWN),
    OPFLOW("Qiskit opflow", QubitOrder.RIGHT),
    PLAIN("Plain text", QubitOrder.UNKNOWN);

    private final String title;
    private final QubitOrder labelOrder;

    Dialect(String title, QubitOrder labelOrder) {
        this.title = title;
        this.labelOrder = labelOrder;
    }

    public String title() {
        return title;
    }

    /** Where qubit 0 is when the terms are whole labels and not indexed. */
    QubitOrder labelOrder() {
        return labelOrder;
    }
}
