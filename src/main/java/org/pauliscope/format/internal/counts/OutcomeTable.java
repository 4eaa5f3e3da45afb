package org.pauliscope.format.internal.counts;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;

/**
 * One circuit's outcomes with their counts. Bit 0 of a row is the one that is printed rightmost.
 *
 * @param width of the widest row
 * @param registers from bit 0 up; empty for numbers, which do not show how many bits they have
 */
record OutcomeTable(int rows, Bits bits, IntToDoubleFunction counts, int width, List<Register> registers)
        implements WrittenOutcomes {
    private static final int FEWEST_KEPT = 100;

    @FunctionalInterface
    interface Bits {
        /** False at and beyond the width. */
        boolean isSet(int row, int bit);
    }

    record Register(String name, int width) {}

    /** One register, with a row for each shot. */
    static OutcomeTable ofShots(String name, int shots, int width, Bits bits) {
        return new OutcomeTable(
                shots,
                (row, bit) -> bit < width && bits.isSet(row, bit),
                row -> 1,
                width,
                List.of(new Register(name, width)));
    }

    /** The same shots in several registers, of which the first holds the lowest bits. */
    static OutcomeTable joined(List<OutcomeTable> parts) {
        OutcomeTable first = parts.get(0);
        if (parts.stream().anyMatch(part -> part.rows != first.rows)) {
            throw new FormatException("The registers of one result differ in their numbers of shots.");
        }
        if (parts.stream().mapToLong(OutcomeTable::width).sum() > Limits.QUBITS) {
            throw new FormatException("The registers are too wide. " + Limits.tooManyQubits());
        }
        Bits[] owners = parts.stream()
                .flatMap(part -> Collections.nCopies(part.width, part.bits).stream())
                .toArray(Bits[]::new);
        int[] within = parts.stream()
                .flatMapToInt(part -> IntStream.range(0, part.width))
                .toArray();
        return parts.size() == 1
                ? first
                : new OutcomeTable(
                        first.rows,
                        (row, bit) -> bit < within.length && owners[bit].isSet(row, within[bit]),
                        first.counts,
                        within.length,
                        parts.stream().flatMap(part -> part.registers.stream()).toList());
    }

    /** The registers, each with a table for every value of the parameters, joined for each of those. */
    static List<OutcomeTable> eachJoined(List<List<OutcomeTable>> registers) {
        if (registers.stream().map(List::size).distinct().count() > 1) {
            throw new FormatException("The registers of one result differ in shape.");
        }
        return IntStream.range(0, registers.isEmpty() ? 0 : registers.get(0).size())
                .mapToObj(i ->
                        joined(registers.stream().map(tables -> tables.get(i)).toList()))
                .toList();
    }

    @Override
    public OutcomeTable table(Notation notation) {
        return this;
    }

    /** About this share of the rows, as shots at even steps through the counts. A small table stays whole. */
    OutcomeTable thinned(double share) {
        int kept = Math.max(FEWEST_KEPT, (int) (share * rows));
        double step = eachCount().map(count -> Math.max(0, count)).sum() / kept;
        if (rows <= kept || !(step >= 1)) {
            return this;
        }
        int[] picked = new int[kept];
        double passed = 0;
        for (int row = 0, next = 0; row < rows; row++) {
            passed += Math.max(0, counts.applyAsDouble(row));
            for (; next < kept && (next + 0.5) * step < passed; next++) {
                picked[next] = row;
            }
        }
        return new OutcomeTable(kept, (row, bit) -> bits.isSet(picked[row], bit), row -> 1, width, registers);
    }

    /** A number may have lost leading zeros. */
    boolean hasWidth(int bitCount) {
        return registers.isEmpty() ? width <= bitCount : width == bitCount;
    }

    DoubleStream eachCount() {
        return IntStream.range(0, rows).mapToDouble(counts);
    }

    boolean isWhole() {
        return eachCount().allMatch(count -> count >= 0 && count == Math.rint(count));
    }

    /** The bits that are 1 in some shot. */
    IntStream everSet() {
        return IntStream.range(0, width)
                .filter(bit -> IntStream.range(0, rows)
                        .anyMatch(row -> bits.isSet(row, bit) && counts.applyAsDouble(row) != 0));
    }
}
