package org.pauliscope.format.internal.literals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.literals.Literal.Call;
import org.pauliscope.format.internal.literals.Literal.Entries;
import org.pauliscope.format.internal.literals.Literal.Entry;
import org.pauliscope.format.internal.literals.Literal.Items;
import org.pauliscope.format.internal.literals.Literal.Numeric;
import org.pauliscope.format.internal.literals.Literal.Text;
import org.pauliscope.format.internal.sums.SumParser;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Summand;

/** Reads a JSON or Python value as an operator. Every part of the value must be understood. */
public final class LiteralTerms {
    private static final Set<String> QISKIT =
            Set.of("sparsepauliop", "from_list", "from_sparse_list", "pauli", "pauliop", "paulisumop", "summedop");
    private static final Set<String> PENNYLANE = Set.of("hamiltonian", "linearcombination", "dot");
    private static final Set<String> WITHOUT_EFFECT = Set.of("dtype", "copy", "abelian", "groupingtype");
    private static final List<Set<String>> TERM_FIELDS = List.of(
            Fields.LABEL, Fields.COEFFICIENT, Fields.INDICES, Fields.REAL, Fields.IMAGINARY, Set.of("cirqtype"));

    private final ParseContext parse;
    private final LiteralParts parts;

    public LiteralTerms(ParseContext parse) {
        this.parse = parse;
        parts = new LiteralParts(parse);
    }

    /** A call within a sum, such as complex(1, 2) or Pauli("XX"). */
    public static List<Summand> call(ParseContext parse, Lexer lexer, int at) {
        Literal call = new LiteralParser(parse, lexer).value();
        return call instanceof Literal.Numeric number
                ? SumParser.alone(Summand.number(at, number.real(), number.imaginary()))
                : new LiteralTerms(parse).operator(call);
    }

    public List<Summand> operator(Literal value) {
        List<Summand> sum = new ArrayList<>();
        if (value instanceof Items list) {
            List<Literal> items = list.items();
            Literal whole = items.size() == 1 ? items.get(0) : list;
            if (whole instanceof Items pair && isOperatorWithNumber(pair)) {
                return withNumber(pair, true);
            }
            if (items.size() == 2 && isColumn(items.get(0), Text.class) && isColumn(items.get(1), Numeric.class)) {
                return sideBySide(items.get(0), items.get(1));
            }
            items.forEach(item -> add(sum, term(item)));
        } else if (value instanceof Entries object) {
            Fields fields = new Fields(parse.source, object.entries());
            if (fields.has(Fields.LABEL)) {
                return term(object);
            }
            object.entries().forEach(entry -> add(sum, scaled(string(entry.key()), entry.value())));
        } else {
            return string(value);
        }
        if (sum.isEmpty()) {
            throw parse.fault(value.at(), "There are no terms here.");
        }
        return sum;
    }

    /** A single Pauli string has no coefficient of its own, so the number beside it can only be that. */
    static boolean isOperatorWithNumber(Items pair) {
        return pair.items().size() == 2
                && pair.items().get(0) instanceof Call call
                && makesAnOperator(call)
                && !call.name().equals("pauli")
                && pair.items().get(1) instanceof Numeric;
    }

    /** Qiskit's to_ising() returns an operator and its offset. As it prints them, the operator names its coefficients. */
    private List<Summand> withNumber(Items pair, boolean alone) {
        Call operator = (Call) pair.items().get(0);
        Numeric number = (Numeric) pair.items().get(1);
        boolean printed = alone && new Fields(parse.source, operator.keywords()).has(Fields.COEFFICIENT);
        Interpretation meant = printed
                ? parse.doubts.chosenOrAssume(
                        "The number after the operator was added to it, as the offset that to_ising() returns. It could also be a factor.",
                        Interpretation.OFFSET,
                        Interpretation.FACTOR)
                : parse.doubts.chosenOrAssume(
                        "The number after an operator was taken as a factor of it. It could also be an offset, as to_ising() returns.",
                        Interpretation.FACTOR,
                        Interpretation.OFFSET);
        if (meant == Interpretation.FACTOR) {
            return scaled(call(operator), number);
        }
        List<Summand> sum = new ArrayList<>(call(operator));
        sum.add(Summand.number(number.at(), number.real(), number.imaginary()));
        return sum;
    }

    private static boolean isColumn(Literal value, Class<? extends Literal> kind) {
        return value instanceof Items list && list.items().stream().allMatch(kind::isInstance);
    }

    private void add(List<Summand> sum, List<Summand> term) {
        parse.countTerms(term.get(0).at, sum.isEmpty() ? 0 : 1);
        sum.addAll(term);
    }

    private List<Summand> scaled(List<Summand> sum, @Nullable Literal coefficient) {
        if (coefficient != null) {
            Numeric factor = parts.coefficient(coefficient);
            sum.forEach(summand -> summand.scale(factor.real(), factor.imaginary()));
        }
        return sum;
    }

    private List<Summand> string(Literal value) {
        if (value instanceof Text text) {
            return parts.written(text);
        }
        if (value instanceof Literal.Operator operator) {
            return operator.sum();
        }
        if (value instanceof Call call) {
            return call(call);
        }
        if (value instanceof Entries letters) {
            return SumParser.alone(parts.byQubit(letters));
        }
        if (value instanceof Items factors) {
            return SumParser.alone(parts.pairs(factors));
        }
        throw parts.notA("a Pauli label", value);
    }

    private List<Summand> term(Literal value) {
        if (value instanceof Entries object) {
            return term(new Fields(parse.source, object.entries()), object);
        }
        if (!(value instanceof Items list)) {
            return string(value);
        }
        List<Literal> items = list.items();
        if (items.size() == 2 && (items.get(0) instanceof Numeric || items.get(0) instanceof Literal.Word)) {
            return scaled(string(items.get(1)), items.get(0));
        }
        if (isOperatorWithNumber(list)) {
            return withNumber(list, false);
        }
        boolean sparse = items.size() == 3 && items.get(1) instanceof Items;
        if (!sparse && items.size() != 2) {
            throw parse.fault(list.at(), "A term is a label and its coefficient, such as ('XZ', 0.5).");
        }
        if (list.tuple() && items.get(0) instanceof Text label && (sparse || isWhole(label))) {
            parse.saw(Dialect.QISKIT_LIST);
        }
        return scaled(
                sparse ? SumParser.alone(parts.sparse(items.get(0), items.get(1))) : string(items.get(0)),
                items.get(items.size() - 1));
    }

    private boolean isWhole(Text label) {
        return Labels.isWhole(parse.source, label.span(), false);
    }

    private List<Summand> term(Fields fields, Entries object) {
        Literal label = fields.get(Fields.LABEL);
        if (label == null && fields.has(Fields.COEFFICIENT)) {
            throw parse.fault(object.at(), "This term has no Pauli string. Give it under the key \"label\".");
        }
        if (label == null) {
            return operator(object);
        }
        Literal coefficient = fields.get(Fields.COEFFICIENT);
        if (coefficient == null && !fields.has(Fields.REAL)) {
            throw parse.fault(object.at(), "This term has no coefficient. Give it under the key \"coeff\".");
        }
        if (coefficient != null && (fields.has(Fields.REAL) || fields.has(Fields.IMAGINARY))) {
            throw parse.fault(object.at(), "Give either a coefficient or its real and imaginary parts, not both.");
        }
        if (coefficient instanceof Entries
                && label instanceof Text
                && fields.has(Set.of("label"))
                && fields.has(Set.of("coeff"))) {
            parse.saw(Dialect.AQUA);
        }
        for (Entry entry : fields.entries()) {
            String name = fields.plainNameOf(entry);
            if (TERM_FIELDS.stream().noneMatch(names -> names.contains(name))) {
                parse.warn("The terms' key " + Source.quote(fields.nameOf(entry)) + " was not used.");
            }
        }
        Literal qubits = fields.get(Fields.INDICES);
        return scaled(
                qubits == null ? string(label) : SumParser.alone(parts.sparse(label, qubits)),
                coefficient == null ? object : coefficient);
    }

    /** A list of strings beside a list of their coefficients. */
    List<Summand> sideBySide(Literal strings, Literal coefficients) {
        List<Literal> labels = strings instanceof Items list ? list.items() : List.of(strings);
        List<Literal> numbers = coefficients instanceof Items list ? list.items() : List.of(coefficients);
        if (labels.size() != numbers.size() || labels.isEmpty()) {
            throw parse.fault(
                    coefficients.at(),
                    "There are " + labels.size() + " labels and " + numbers.size() + " coefficients.");
        }
        List<Summand> sum = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            add(sum, scaled(string(labels.get(i)), numbers.get(i)));
        }
        return sum;
    }

    static boolean makesAnOperator(Call call) {
        return QISKIT.contains(call.name())
                || PENNYLANE.contains(call.name())
                || call.name().equals("qubitoperator")
                || call.name().equals("paulisum");
    }

    private List<Summand> call(Call call) {
        boolean qiskit = QISKIT.contains(call.name());
        boolean coefficientsFirst = PENNYLANE.contains(call.name());
        if (!makesAnOperator(call)) {
            throw parts.notA("an operator", call);
        }
        if (call.name().equals("paulisum") && call.arguments().size() == 1) {
            parse.saw(Dialect.CIRQ_REPR);
            return operator(call.arguments().get(0));
        }
        boolean listed = call.name().startsWith("from_");
        parse.saw(
                qiskit
                        ? (listed ? Dialect.QISKIT_LIST : Dialect.SPARSE_PAULI_OP)
                        : (coefficientsFirst ? Dialect.PENNYLANE : Dialect.OPENFERMION));
        Fields keywords = new Fields(parse.source, call.keywords());
        for (Entry keyword : call.keywords()) {
            String name = keywords.plainNameOf(keyword);
            if (List.of(Fields.LABEL, Fields.COEFFICIENT, Fields.QUBIT_COUNT, WITHOUT_EFFECT).stream()
                    .noneMatch(names -> names.contains(name))) {
                throw parse.fault(keyword.key().at(), "The argument " + Source.quote(name) + " is not understood.");
            }
        }
        if (call.arguments().size() > 2) {
            throw parse.fault(call.arguments().get(2).at(), "This argument is not understood.");
        }
        Literal strings = argument(call, coefficientsFirst ? 1 : 0, keywords.get(Fields.LABEL));
        Literal coefficients = argument(call, listed ? 2 : coefficientsFirst ? 0 : 1, keywords.get(Fields.COEFFICIENT));
        Literal qubits = argument(call, listed ? 1 : 2, keywords.get(Fields.QUBIT_COUNT));
        if (strings == null) {
            throw parse.fault(call.at(), "There are no terms here.");
        }
        if (qubits != null) {
            parse.stateQubits(qubits.at(), parts.real(qubits));
        }
        if (coefficients instanceof Items) {
            return sideBySide(strings, coefficients);
        }
        return scaled(qiskit || coefficientsFirst ? operator(strings) : string(strings), coefficients);
    }

    private @Nullable Literal argument(Call call, int position, @Nullable Literal byKeyword) {
        if (position >= call.arguments().size()) {
            return byKeyword;
        }
        if (byKeyword != null) {
            throw parse.fault(byKeyword.at(), "This argument is given twice.");
        }
        return call.arguments().get(position);
    }
}
