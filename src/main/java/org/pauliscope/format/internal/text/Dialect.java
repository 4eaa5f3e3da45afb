package org.pauliscope.format.internal.text;

import org.pauliscope.format.QubitOrder;

/** The families of text that are told apart. Where an input shows signs of several, the earliest here names it. */
public enum Dialect {
    MATRIX("Matrix", QubitOrder.UNKNOWN),
    EDGES("Edges of a graph", QubitOrder.UNKNOWN),
    SPARSE_PAULI_OP("Qiskit SparsePauliOp", QubitOrder.RIGHT),
    QISKIT_LIST("Qiskit list", QubitOrder.RIGHT),
    SPARSE_OBSERVABLE("Qiskit SparseObservable", QubitOrder.UNKNOWN),
    OBSERVABLES("Shadow observables", QubitOrder.UNKNOWN),
    PYTKET("pytket JSON", QubitOrder.UNKNOWN),
    CIRQ_JSON("Cirq JSON", QubitOrder.UNKNOWN),
    CIRQ_REPR("Cirq PauliSum", QubitOrder.UNKNOWN),
    AQUA("Qiskit Aqua JSON", QubitOrder.RIGHT),
    JSON("JSON", QubitOrder.UNKNOWN),
    IQCC("iQCC", QubitOrder.RIGHT),
    QUEST("QuEST", QubitOrder.UNKNOWN),
    LINE_PAIRS("Line pairs", QubitOrder.UNKNOWN),
    TABLE("Table", QubitOrder.UNKNOWN),
    LATEX("LaTeX", QubitOrder.UNKNOWN),
    CIRQ("Cirq", QubitOrder.UNKNOWN),
    CUDA_Q_BRACKETS("CUDA-Q", QubitOrder.LEFT),
    CUDA_Q("CUDA-Q", QubitOrder.LEFT),
    MYQLM("myQLM", QubitOrder.UNKNOWN),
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

    /** Whether the sign is so slight, a * or an i, that a program of the other order prints the same: Cirq does. */
    boolean isOrderGuessed() {
        return this == OPFLOW || this == CUDA_Q;
    }
}
