package org.pauliscope.format.internal.counts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.task.InputException;

/**
 * What a file calls the bits of its outcomes, from the left: qubits, or else classical bits.
 *
 * @param numbering whether the qubits are the device's or the program's, if the file shows that
 * @param binding whether these are certainly the measured qubits, and not perhaps all of the circuit's
 * @param bitZeroFirst whether the classical bits are to be put in ascending order, and not in Qiskit's
 */
record ColumnNames(
        List<Integer> qubits,
        @Nullable Interpretation numbering,
        boolean binding,
        List<Bit> bits,
        boolean bitZeroFirst) {
    static final ColumnNames NONE = new ColumnNames(List.of(), null, false, List.of(), false);

    /** {@code rank} is the place of its register among the circuit's. */
    record Bit(String register, int rank, int index) {}

    private static final Pattern QUBIT = Pattern.compile("(?i)(?:q|qb|qubit|wire)[ _(\\[]?(\\d{1,4})[)\\]]?");

    /** IQM's adapter for Qiskit names a key by its register, that register's size and place, and the bit. */
    private static final Pattern IQM_BIT = Pattern.compile("(.+)_\\d{1,4}_(\\d{1,4})_(\\d{1,4})");

    /** The register of PauliScope's circuits, as OpenQASM and Cirq's importer write its bits. */
    private static final Pattern OWN_BIT = Pattern.compile("(c)()[_\\[](\\d{1,4})]?");

    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}+)()[ _\\[]?(\\d{1,4})]?");

    static ColumnNames ofQubits(List<Integer> qubits, @Nullable Interpretation numbering, boolean binding) {
        return new ColumnNames(qubits, numbering, binding, List.of(), false);
    }

    static ColumnNames ofBits(List<Bit> bits, boolean bitZeroFirst) {
        return new ColumnNames(List.of(), null, true, bits, bitZeroFirst);
    }

    static boolean couldNameABit(String name) {
        return Stream.of(QUBIT, IQM_BIT, NUMBERED)
                .anyMatch(form -> form.matcher(name).matches());
    }

    /** From a name for each column. */
    static ColumnNames of(List<String> names) {
        List<Matcher> qubits = matching(QUBIT, names);
        if (!qubits.isEmpty()) {
            return ofQubits(
                    qubits.stream().map(name -> Integer.valueOf(name.group(1))).toList(), null, true);
        }
        List<Bit> bits = bitsOf(matching(IQM_BIT, names).isEmpty() ? OWN_BIT : IQM_BIT, names);
        if (!bits.isEmpty()) {
            return ofBits(bits, false);
        }
        // Other numbers show no direction, but do undo a shuffle, as when m10 was sorted before m2.
        List<Bit> numbered = bitsOf(NUMBERED, names);
        boolean shuffled = numbered.stream().map(Bit::register).distinct().count() == 1
                && !runOneWay(numbered.stream().map(Bit::index).toList());
        return shuffled ? ofBits(numbered, true) : NONE;
    }

    /** Empty unless every name matches. */
    private static List<Matcher> matching(Pattern form, List<String> names) {
        List<Matcher> matchers = names.stream().map(form::matcher).toList();
        return matchers.stream().allMatch(Matcher::matches) ? matchers : List.of();
    }

    private static List<Bit> bitsOf(Pattern form, List<String> names) {
        return matching(form, names).stream()
                .map(name ->
                        new Bit(name.group(1), Integer.parseInt("0" + name.group(2)), Integer.parseInt(name.group(3))))
                .toList();
    }

    static boolean runOneWay(List<Integer> numbers) {
        return IntStream.range(1, numbers.size())
                        .map(i -> numbers.get(i).compareTo(numbers.get(i - 1)))
                        .distinct()
                        .count()
                <= 1;
    }

    /** Whether the names have put the classical bits in the order in which Qiskit prints them. */
    boolean putsBitsInQiskitOrder() {
        return !bits.isEmpty() && !bitZeroFirst;
    }

    /** The same outcomes with their classical bits in order, and in their registers. */
    OutcomeTable sorted(OutcomeTable table) {
        int width = bits.size();
        if (width == 0 || table.rows() == 0) {
            return table;
        }
        if (!table.hasWidth(width)) {
            throw new InputException(
                    "The file names " + width + " classical bits, but its outcomes have " + table.width() + ".");
        }
        if (Set.copyOf(bits).size() < width) {
            throw new InputException("The file names one of its classical bits twice.");
        }
        Comparator<Bit> ascending =
                Comparator.comparingInt(Bit::rank).thenComparing(Bit::register).thenComparingInt(Bit::index);
        int[] fromRight = IntStream.range(0, width)
                .boxed()
                .sorted(Comparator.comparing(bits::get, bitZeroFirst ? ascending.reversed() : ascending))
                .mapToInt(column -> column)
                .toArray();
        Map<String, Integer> registers = new LinkedHashMap<>();
        Arrays.stream(fromRight)
                .forEach(column -> registers.merge(bits.get(column).register(), 1, Integer::sum));
        return new OutcomeTable(
                table.rows(),
                (row, bit) -> bit < width && table.bits().isSet(row, width - 1 - fromRight[bit]),
                table.counts(),
                width,
                registers.entrySet().stream()
                        .map(register -> new OutcomeTable.Register(register.getKey(), register.getValue()))
                        .toList());
    }
}
