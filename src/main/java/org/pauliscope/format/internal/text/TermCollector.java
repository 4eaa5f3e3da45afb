package org.pauliscope.format.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** Makes a Hamiltonian of what was read: sums duplicates, drops exact zeros, then checks the imaginary parts. */
public final class TermCollector {
    /** An imaginary part this far below the largest coefficient is rounding. */
    private static final double ROUNDING = 1e-8;

    private static final int LONGEST_LABEL_SHOWN = 40;

    private final ParseContext parse;
    private final Map<PauliString, Sum> sums = new LinkedHashMap<>();
    private boolean indexed;

    public TermCollector(ParseContext parse) {
        this.parse = parse;
    }

    /** Indexed operators are placed on at least {@code fewestQubits}. */
    public Reading collect(List<Summand> summands, int fewestQubits) {
        indexed = summands.stream().anyMatch(Summand::isIndexed);
        int[] qubitOfSlot = parse.wires.qubitOfSlot(parse);
        int qubits = indexed ? Math.max(fewestQubits, indexedQubits(summands, qubitOfSlot)) : labelQubits(summands);
        if (summands.size() > Limits.termsOn(qubits)) {
            throw parse.fault(summands.get(Limits.termsOn(qubits)).at, Limits.tooManyTerms(qubits));
        }
        int written = 0;
        for (Summand summand : summands) {
            parse.source.reached(summand.at);
            if (!(Math.abs(summand.real) + Math.abs(summand.imaginary) <= Limits.COEFFICIENT)) {
                throw parse.fault(summand.at, "The coefficient is not a finite number of at most 1e100 in size.");
            }
            if (summand.real != 0 || summand.imaginary != 0) {
                written++;
                sums.computeIfAbsent(summand.string(qubits, qubitOfSlot), string -> new Sum(summand.at))
                        .add(summand);
            }
        }
        int distinct = sums.size();
        sums.values().removeIf(sum -> sum.real() == 0 && sum.imaginary == 0);
        if (sums.isEmpty()) {
            throw parse.fault(summands.get(0).at, "The operator is zero: its terms cancel or have no weight.");
        }
        if (sums.values().stream()
                .allMatch(sum -> Math.abs(sum.real()) + Math.abs(sum.imaginary) < Limits.LEAST_SCALE)) {
            throw parse.fault(
                    summands.get(0).at,
                    "Every coefficient is below 1e-290, which is too small to compute with. Give them in a smaller unit.");
        }
        report("Summed", written - distinct, "repeated term", "");
        report("Dropped", summands.size() - written + distinct - sums.size(), "term", " with the coefficient zero");
        Hamiltonian hamiltonian = Hamiltonian.sumOf(qubits, realTerms());
        parse.warnOfRounding();
        QubitOrder order = indexed ? QubitOrder.LEFT : parse.labelOrder();
        return new Reading(
                hamiltonian,
                parse.dialect().title(),
                order,
                parse.notes(),
                null,
                !indexed && parse.isLabelOrderGuessed(),
                IntegralOptions.DEFAULT,
                parse.electrons());
    }

    private int indexedQubits(List<Summand> summands, int[] qubitOfSlot) {
        for (Summand summand : summands) {
            if (summand.isLabel() && !summand.isLoneIdentity()) {
                throw parse.fault(summand.at, Refusals.MIXED);
            }
        }
        int needed = 1;
        for (int qubit : qubitOfSlot) {
            needed = Math.max(needed, qubit + 1);
        }
        return parse.qubits(needed, false);
    }

    private int labelQubits(List<Summand> summands) {
        int length = 0;
        for (Summand summand : summands) {
            if (summand.isLabel() && !summand.isLoneIdentity()) {
                if (length != 0 && summand.labelLength() != length) {
                    throw parse.fault(
                            summand.at,
                            "The labels are of unequal length: this one has " + summand.labelLength()
                                    + " letters and the first has " + length
                                    + ". Pad them with I, or write indices, as in Z0 Z1.");
                }
                length = summand.labelLength();
            }
        }
        return parse.qubits(Math.max(1, length), length > 0);
    }

    private List<Term> realTerms() {
        double largest = 0;
        for (Map.Entry<PauliString, Sum> entry : sums.entrySet()) {
            largest = entry.getKey().weight() == 0
                    ? largest
                    : Math.max(largest, Math.abs(entry.getValue().real()));
        }
        List<Term> terms = new ArrayList<>();
        int rounded = 0;
        for (Map.Entry<PauliString, Sum> entry : sums.entrySet()) {
            Sum sum = entry.getValue();
            if (Math.abs(sum.imaginary) > ROUNDING * Math.max(largest, Math.abs(sum.real()))) {
                throw parse.fault(
                        sum.at,
                        "The operator is not Hermitian: the term " + name(entry.getKey()) + " has the imaginary part "
                                + sum.imaginary + ". Only an operator with real coefficients can be measured: "
                                + "take its Hermitian part, (H + H†)/2.");
            }
            rounded += sum.imaginary == 0 ? 0 : 1;
            terms.add(new Term(entry.getKey(), sum.real() + 0.0));
        }
        report("Dropped", rounded, "imaginary part", " small enough to be rounding");
        return terms;
    }

    private String name(PauliString string) {
        List<String> factors = new ArrayList<>();
        for (int qubit : string.support()) {
            factors.add(string.letter(qubit).name() + qubit);
        }
        String name = indexed ? "[" + String.join(" ", factors) + "]" : string.toString();
        return name.length() > LONGEST_LABEL_SHOWN ? name.substring(0, LONGEST_LABEL_SHOWN) + "…" : name;
    }

    private void report(String verb, int count, String thing, String rest) {
        if (count > 0) {
            parse.warn(verb + " " + Limits.grouped(count) + " " + thing + (count == 1 ? "" : "s") + rest + ".");
        }
    }

    /** A compensated sum, so that many small terms are not lost beside a large one. */
    private static final class Sum {
        final int at;
        double imaginary;
        private double total;
        private double lost;

        Sum(int at) {
            this.at = at;
        }

        void add(Summand summand) {
            double next = total + summand.real;
            lost += Math.abs(total) >= Math.abs(summand.real)
                    ? total - next + summand.real
                    : summand.real - next + total;
            total = next;
            imaginary += summand.imaginary;
        }

        double real() {
            return total + lost;
        }
    }
}
