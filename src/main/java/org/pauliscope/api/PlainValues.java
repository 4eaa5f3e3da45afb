package org.pauliscope.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.TooLargeException;

/** Checks what a program gives in place of a file, as strictly as the readers check a file. */
final class PlainValues {
    private PlainValues() {}

    static Reading reading(Map<String, ? extends Number> terms, QubitOrder order) {
        List<Term> summands = terms(terms, "term");
        int qubits = summands.get(0).string().length();
        if (qubits > Limits.QUBITS || summands.size() > Limits.termsOn(qubits)) {
            throw new TooLargeException(qubits > Limits.QUBITS ? Limits.tooManyQubits() : Limits.tooManyTerms(qubits));
        }
        Hamiltonian hamiltonian = Hamiltonian.sumOf(qubits, summands);
        if (hamiltonian.terms().isEmpty() && hamiltonian.constant() == 0) {
            throw new InputException("The operator is zero: its terms have no weight.");
        }
        return new Reading(hamiltonian, "Pauli strings", order, List.of(), null);
    }

    static List<ScheduleRows.Row> rows(Map<String, ? extends Number> shares) {
        List<Term> bases = terms(shares, "basis");
        if (bases.stream().anyMatch(basis -> basis.coefficient() < 0)) {
            throw new InputException("A basis cannot have a negative share.");
        }
        return bases.stream()
                .map(basis -> new ScheduleRows.Row(Circuit.of(basis.string()), basis.coefficient()))
                .toList();
    }

    /** In the map's own order if it has one, and otherwise sorted, so that the same call always gives the same diagram. */
    private static List<Term> terms(Map<String, ? extends Number> values, String what) {
        boolean ordered = values instanceof LinkedHashMap || values instanceof SortedMap;
        List<Term> terms = new ArrayList<>();
        (ordered ? values : new TreeMap<String, Number>(values)).forEach((label, value) -> {
            if (!label.matches("[IXYZ]+")) {
                throw new InputException(
                        "The " + what + " " + Source.quote(label) + " must have only the letters I, X, Y and Z.");
            }
            if (!terms.isEmpty() && label.length() != terms.get(0).string().length()) {
                throw new InputException("The " + what + " " + Source.quote(label) + " has " + label.length()
                        + " letters, but the first has " + terms.get(0).string().length() + ".");
            }
            if (!(Math.abs(value.doubleValue()) <= Limits.COEFFICIENT)) {
                throw new InputException(
                        "The value of " + Source.quote(label) + " is not a finite number of at most 1e100 in size.");
            }
            terms.add(Term.of(label, value.doubleValue()));
        });
        if (terms.isEmpty()) {
            throw new InputException("There must be at least one " + what + ".");
        }
        return terms;
    }
}
