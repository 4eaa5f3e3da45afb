package org.pauliscope.format.internal.counts;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;

/** Outcomes in characters: the keys of an object of counts, or a list of shots, which has no {@code counts}. */
record SpeltOutcomes(ParseContext parse, List<Literal> keys, List<Literal> counts) implements WrittenOutcomes {
    static final String EIGENVALUES = "These are eigenvalues of an observable, not the qubits' outcomes. "
            + "Rotate into the basis and save the bits: in PennyLane, qml.counts(wires=…).";

    private static final int LONGEST = 2 * Limits.QUBITS;

    static SpeltOutcomes ofEntries(ParseContext parse, List<Literal.Entry> entries) {
        return new SpeltOutcomes(
                parse,
                entries.stream().map(Literal.Entry::key).toList(),
                entries.stream().map(Literal.Entry::value).toList());
    }

    @Override
    public Stream<Spelling> spellings() {
        return keys.stream().map(this::spelling);
    }

    @Override
    public boolean hasFractions() {
        return counts.stream().anyMatch(count -> Spelling.hasPoint(parse.source, count));
    }

    private Spelling spelling(Literal key) {
        Spelling spelling = Spelling.of(parse.source, key);
        if (spelling == null) {
            throw Spelling.isLikeAnEigenvalue(parse.source, key) ? parse.fault(key.at(), EIGENVALUES) : noBits(key);
        }
        if (spelling.text().length() > LONGEST) {
            throw parse.fault(key.at(), "This outcome is too long. " + Limits.tooManyQubits());
        }
        return spelling;
    }

    private FormatException noBits(Literal key) {
        return parse.fault(
                key.at(),
                (key instanceof Literal.Text text ? "The outcome " + parse.source.quote(text.span()) : "This outcome")
                        + " is not a string of 0s and 1s.");
    }

    @Override
    public OutcomeTable table(Notation notation) {
        boolean padded = !counts.isEmpty() && spellings().anyMatch(key -> !key.quoted() && !key.isPlainNumber());
        BigInteger[] values = new BigInteger[keys.size()];
        List<Integer> widths = List.of();
        for (int row = 0; row < values.length; row++) {
            Spelling key = spelling(keys.get(row));
            if (key.hasPrefix()) {
                values[row] = new BigInteger(key.text().substring(2), key.text().charAt(1) == 'x' ? 16 : 2);
            } else if (notation != Notation.AS_WRITTEN || !(key.quoted() || padded)) {
                values[row] = new BigInteger(key.text(), notation == Notation.BINARY ? 2 : 10);
            } else if (key.isBits() && !key.text().isEmpty()) {
                values[row] = new BigInteger(key.text().replace(" ", ""), 2);
                widths = agreed(widths, key, keys.get(row));
            } else {
                throw noBits(keys.get(row));
            }
        }
        checkFloats(values);
        double[] numbers = counts.stream().mapToDouble(this::count).toArray();
        int stated = sum(widths);
        int needed = Arrays.stream(values).mapToInt(BigInteger::bitLength).max().orElse(0);
        return new OutcomeTable(
                values.length,
                (row, bit) -> values[row].testBit(bit),
                row -> numbers.length == 0 ? 1 : numbers[row],
                Math.max(stated, needed),
                needed > stated ? List.of() : registers(widths));
    }

    /** The widths between a key's spaces, from the left, or their sum if the keys are spaced in different ways. */
    private List<Integer> agreed(List<Integer> earlier, Spelling key, Literal place) {
        List<Integer> widths = Arrays.stream(key.text().split(" ", -1))
                .map(String::length)
                .filter(width -> width > 0)
                .toList();
        if (earlier.isEmpty() || earlier.equals(widths)) {
            return widths;
        }
        if (sum(widths) != sum(earlier)) {
            throw parse.fault(
                    place.at(), "Some outcomes have " + sum(earlier) + " bits and others " + sum(widths) + ".");
        }
        return List.of(sum(widths));
    }

    private static int sum(List<Integer> widths) {
        return widths.stream().mapToInt(width -> width).sum();
    }

    /** Qiskit prints its first register rightmost. A space after every bit parts no registers. */
    private static List<OutcomeTable.Register> registers(List<Integer> spaced) {
        List<Integer> widths = spaced.size() > 2 && sum(spaced) == spaced.size() ? List.of(spaced.size()) : spaced;
        return IntStream.range(0, widths.size())
                .mapToObj(k -> new OutcomeTable.Register("register" + k, widths.get(widths.size() - 1 - k)))
                .toList();
    }

    private void checkFloats(BigInteger[] values) {
        if (!keys.isEmpty()
                && keys.stream()
                        .allMatch(key -> key instanceof Literal.Numeric && Spelling.hasPoint(parse.source, key))) {
            if (Arrays.stream(values).allMatch(BigInteger.ONE::equals)) {
                throw parse.fault(keys.get(0).at(), EIGENVALUES);
            }
            parse.warn(
                    "Outcomes with a decimal point were read as whole numbers, for their bits. If they are eigenvalues, the energy is wrong.");
        }
    }

    private double count(Literal value) {
        double count = Literal.numberOf(parse.source, value);
        if (!Double.isFinite(count)) {
            throw parse.fault(value.at(), "This count is not a number.");
        }
        return count;
    }
}
