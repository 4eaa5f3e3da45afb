package org.pauliscope.format.internal.literals;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.literals.Literal.Entries;
import org.pauliscope.format.internal.literals.Literal.Entry;
import org.pauliscope.format.internal.literals.Literal.Items;
import org.pauliscope.format.internal.literals.Literal.Numeric;
import org.pauliscope.format.internal.literals.Literal.Text;
import org.pauliscope.format.internal.sums.SumParser;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** Reads the coefficient and the Pauli string of a term from JSON or Python values. */
public final class LiteralParts {
    private static final Pattern CIRQ_GATE = Pattern.compile("cirq\\.([XYZ])\\)", Pattern.CASE_INSENSITIVE);

    private final ParseContext parse;
    private final Source source;

    public LiteralParts(ParseContext parse) {
        this.parse = parse;
        source = parse.source;
    }

    /** A number, a number in a string, a pair of real and imaginary parts, or an object with the two or with a coefficient. */
    public Numeric coefficient(Literal value) {
        if (value instanceof Numeric number) {
            return number;
        }
        if (value instanceof Text text) {
            List<Summand> sum = SumParser.read(parse, text.span(), '.');
            if (SumParser.isNumber(sum)) {
                return new Numeric(text.at(), sum.get(0).real, sum.get(0).imaginary);
            }
        } else if (value instanceof Items pair && pair.items().size() == 2) {
            return new Numeric(
                    pair.at(), real(pair.items().get(0)), real(pair.items().get(1)));
        } else if (value instanceof Entries object) {
            Fields fields = new Fields(source, object.entries());
            Literal real = fields.get(Fields.REAL);
            Literal imaginary = fields.get(Fields.IMAGINARY);
            if (real != null || imaginary != null) {
                return new Numeric(object.at(), real == null ? 0 : real(real), imaginary == null ? 0 : real(imaginary));
            }
            Literal named = fields.get(Fields.NAMED_COEFFICIENT);
            if (named != null) {
                return coefficient(named);
            }
        }
        throw notA("a coefficient", value);
    }

    double real(Literal value) {
        if (value instanceof Numeric || value instanceof Text) {
            Numeric number = coefficient(value);
            if (number.imaginary() == 0) {
                return number.real();
            }
        }
        throw notA("a real number", value);
    }

    FormatException notA(String wanted, Literal found) {
        if (found instanceof Literal.Word word) {
            return parse.unreadable(found.at(), Refusals.unknownWord(word.name()));
        }
        if (found instanceof Literal.Call call) {
            return parse.unreadable(found.at(), Refusals.unknownWord(call.name()));
        }
        return parse.unreadable(found.at(), "Expected " + wanted + " here.");
    }

    /** A label or a sum in a string. The empty string is the identity. */
    List<Summand> written(Text text) {
        Span span = source.trim(text.at(), text.end());
        if (span.isEmpty()) {
            return SumParser.alone(Summand.indexedIdentity(text.at()));
        }
        if (Labels.isWhole(source, span, false)) {
            return SumParser.alone(parse.label(span));
        }
        List<Summand> sum = SumParser.read(parse, span, '.');
        if (SumParser.isNumber(sum)) {
            throw parse.fault(text.at(), source.quote(span) + " is not a Pauli label.");
        }
        return sum;
    }

    /** Letters beside the qubits they act on: 'ZX', [1, 4]. */
    Summand sparse(Literal letters, Literal qubits) {
        if (!(letters instanceof Text text) || !(qubits instanceof Items list)) {
            throw notA("Pauli letters and a list of their qubits", letters);
        }
        if (text.span().length() != list.items().size()) {
            throw parse.fault(
                    list.at(),
                    "There are " + text.span().length() + " letters but "
                            + list.items().size() + " qubits for them.");
        }
        Summand string = Summand.indexedIdentity(text.at());
        for (int k = 0; k < list.items().size(); k++) {
            string.multiply(letterOn(
                    new Text(text.at() + k, text.at() + k + 1), list.items().get(k)));
        }
        return string;
    }

    /** Letters by qubit: {"0": "X"}. */
    Summand byQubit(Entries letters) {
        Summand string = Summand.indexedIdentity(letters.at());
        for (Entry entry : letters.entries()) {
            string.multiply(letterOn(entry.value(), entry.key()));
        }
        return string;
    }

    /** Pairs of a qubit and a letter, as OpenFermion and pytket keep them, or objects of the two, as Orquestra does. */
    Summand pairs(Items factors) {
        Summand string = Summand.indexedIdentity(factors.at());
        for (Literal factor : factors.items()) {
            if (factor instanceof Entries object && object.entries().size() == 2) {
                Fields fields = new Fields(source, object.entries());
                Literal letter = fields.get(Fields.LABEL);
                Literal qubit = fields.get(Fields.QUBIT);
                if (letter != null && qubit != null) {
                    string.multiply(letterOn(letter, qubit));
                    continue;
                }
            }
            if (!(factor instanceof Items pair) || pair.items().size() != 2) {
                throw notA("a qubit and its Pauli letter", factor);
            }
            Literal first = pair.items().get(0);
            Literal second = pair.items().get(1);
            if (first instanceof Numeric && second instanceof Numeric) {
                throw parse.fault(pair.at(), Refusals.FERMIONIC);
            }
            string.multiply(
                    second instanceof Text || letterOf(second) != 0
                            ? letterOn(second, first)
                            : letterOn(first, second));
        }
        return string;
    }

    private Summand letterOn(Literal letter, Literal qubit) {
        if (letterOf(letter) == 0) {
            throw notA("one of the letters I, X, Y and Z", letter);
        }
        return Summand.indexed(letter.at(), Labels.codeOf(letterOf(letter)), slot(qubit));
    }

    /** The letter in a string or in one of Cirq's gates, or else NUL. */
    char letterOf(Literal value) {
        if (value instanceof Text text) {
            return text.span().length() == 1 && Labels.isLetter(source.at(text.at())) ? source.at(text.at()) : 0;
        }
        if (value instanceof Literal.Operator || value instanceof Literal.Word) {
            Matcher name = CIRQ_GATE.matcher(source.text()).region(value.at(), source.length());
            return name.lookingAt() ? name.group(1).charAt(0) : 0;
        }
        Fields gate = Fields.of(source, value);
        String type = gate.entries().size() <= 3 && gate.first("cirqtype") instanceof Text name
                ? source.text(name.span())
                : "";
        return type.matches("(?i)_Pauli[XYZ]") ? type.charAt(type.length() - 1) : 0;
    }

    private int slot(Literal qubit) {
        if (qubit instanceof Text name) {
            return parse.wires.slot(name.at(), source.text(name.span()));
        }
        if (qubit instanceof Items unit
                && unit.items().size() == 2
                && unit.items().get(0) instanceof Text register
                && unit.items().get(1) instanceof Items indices) {
            parse.saw(Dialect.PYTKET);
            return parse.wires.slot(
                    unit.at(),
                    source.text(register.span()),
                    indices.items().stream().map(this::real).toList());
        }
        if (qubit instanceof Literal.Call made
                && made.name().matches("(line|grid|named)qubit")
                && !made.arguments().isEmpty()) {
            return made.arguments().size() == 1
                    ? slot(made.arguments().get(0))
                    : parse.wires.slot(
                            made.at(),
                            "",
                            made.arguments().stream().map(this::real).toList());
        }
        Fields cirq = Fields.of(source, qubit);
        if (cirq.first("cirqtype") != null) {
            parse.saw(Dialect.CIRQ_JSON);
            List<Double> indices = Stream.of("x", "row", "col")
                    .map(cirq::first)
                    .filter(Objects::nonNull)
                    .map(this::real)
                    .toList();
            return indices.isEmpty()
                    ? slot(Objects.requireNonNullElse(cirq.first("name"), new Literal.Word(qubit.at(), "qubit")))
                    : parse.wires.slot(qubit.at(), "", indices);
        }
        return parse.wires.slot(qubit.at(), real(qubit));
    }
}
