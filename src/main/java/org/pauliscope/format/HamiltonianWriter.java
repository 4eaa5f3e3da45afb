package org.pauliscope.format;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** The text forms in which a Hamiltonian can be written. Each keeps every digit of every coefficient. */
public enum HamiltonianWriter {
    PLAIN("Plain text", "txt"),
    QISKIT("Qiskit list", "py"),
    OPENFERMION("OpenFermion text", "data");

    private final String title;
    private final String extension;

    HamiltonianWriter(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    /** The usual ending of a file name, without the dot. */
    public String extension() {
        return extension;
    }

    /** The text for a Hamiltonian whose labels are in this order. Labels of unknown order are not mirrored. */
    public String write(Hamiltonian hamiltonian, QubitOrder order) {
        return switch (this) {
            case PLAIN -> plain(hamiltonian, order);
            case QISKIT -> qiskit(order == QubitOrder.LEFT ? hamiltonian.mirrored() : hamiltonian);
            case OPENFERMION -> openFermion(order == QubitOrder.RIGHT ? hamiltonian.mirrored() : hamiltonian);
        };
    }

    private static String plain(Hamiltonian hamiltonian, QubitOrder order) {
        StringBuilder text = new StringBuilder(order == QubitOrder.UNKNOWN ? "" : "# " + order.description() + "\n");
        for (Term term : summands(hamiltonian)) {
            text.append(number(term)).append(' ').append(term.string()).append('\n');
        }
        return text.toString();
    }

    private static String qiskit(Hamiltonian hamiltonian) {
        StringJoiner text = new StringJoiner(",\n ", "[", "]\n");
        for (Term term : summands(hamiltonian)) {
            text.add("('" + term.string() + "', " + number(term) + ")");
        }
        return text.toString();
    }

    private static String openFermion(Hamiltonian hamiltonian) {
        StringJoiner text = new StringJoiner(" +\n", "QubitOperator:\n", "\n");
        for (Term term : summands(hamiltonian)) {
            StringJoiner factors = new StringJoiner(" ", " [", "]");
            for (int qubit : term.string().support()) {
                factors.add(term.string().letter(qubit).name() + qubit);
            }
            text.add(number(term) + factors);
        }
        // The format has no qubit count, so a zero term keeps idle qubits at the end.
        int last = hamiltonian.qubits() - 1;
        if (hamiltonian.terms().stream().allMatch(term -> term.string().code(last) == 0)) {
            text.add("0.0 [Z" + last + "]");
        }
        return text.toString();
    }

    private static List<Term> summands(Hamiltonian hamiltonian) {
        List<Term> summands = new ArrayList<>();
        if (hamiltonian.constant() != 0 || hamiltonian.terms().isEmpty()) {
            summands.add(new Term(PauliString.of(hamiltonian.qubits(), k -> 0), hamiltonian.constant()));
        }
        summands.addAll(hamiltonian.terms());
        return summands;
    }

    private static String number(Term term) {
        return Double.toString(term.coefficient()).replace('E', 'e');
    }
}
