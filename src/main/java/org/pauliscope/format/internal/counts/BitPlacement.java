package org.pauliscope.format.internal.counts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** Decides which bit of an outcome belongs to which letter, where a file has more bits, or fewer, or names its qubits. */
final class BitPlacement {
    static final int NONE = -1;

    private final Wiring wiring;
    private final ActiveLetters letters;
    private final RegisterChoice registers;
    private final Consumer<Note> warn;
    private final @Nullable Interpretation numbering;
    private boolean byName;
    private boolean byLayout;

    private boolean numberingInDoubt;

    /** {@code numbering} is the user's choice, if any, of whether a file's qubits are the device's or the program's. */
    BitPlacement(Wiring wiring, RegisterChoice registers, @Nullable Interpretation numbering, Consumer<Note> warn) {
        this.numbering = numbering;
        this.wiring = wiring;
        this.registers = registers;
        this.warn = warn;
        letters = wiring.letters();
    }

    /** Whether the file's names of qubits decided. */
    boolean wentByName() {
        return byName;
    }

    /** Whether the names were taken for the device's qubits, although they fit the program's as well. */
    boolean isNumberingInDoubt() {
        return numberingInDoubt;
    }

    boolean wentByLayout() {
        return byLayout;
    }

    /** By letter. An idle qubit's bit counts for no term, so it is left out even where there is one. */
    int[] bits(Circuit circuit, OutcomeTable table, Facts facts) {
        List<int[]> readable = readable(circuit);
        int[] bits = new int[wiring.qubits()];
        Arrays.fill(bits, NONE);
        List<Integer> names = facts.qubits();
        if (table.rows() == 0) {
            return bits;
        }
        if (!names.isEmpty() && !table.hasWidth(names.size())) {
            throw new InputException("The file names " + names.size() + " measured qubits, but its outcomes have "
                    + table.width() + " bits.");
        }
        // Labels of unknown order cannot be matched to names, so there the user's word on the direction still counts.
        if (names.isEmpty() || (wiring.reversed() && wiring.orderInDoubt() && ColumnNames.runOneWay(names))) {
            placeInOrder(circuit, columns(circuit, table, facts, readable), readable, bits);
        } else {
            placeByName(
                    names,
                    numbering != null ? numbering : facts.order().columns().numbering(),
                    readable,
                    bits);
        }
        IntStream.range(0, bits.length).filter(k -> !letters.contains(k)).forEach(k -> bits[k] = NONE);
        return bits;
    }

    /** The sets of letters that a circuit may have read: all, those of its basis, the active ones, and those in both. */
    private List<int[]> readable(Circuit circuit) {
        PauliString basis = circuit.basis();
        int[] all = IntStream.range(0, wiring.qubits()).toArray();
        int[] measured = basis == null ? all : basis.support();
        return List.of(
                all,
                measured,
                letters.stream().toArray(),
                Arrays.stream(measured).filter(letters::contains).toArray());
    }

    /** The bits to read, from the left. */
    private int[] columns(Circuit circuit, OutcomeTable table, Facts facts, List<int[]> readable) {
        boolean numbers = table.registers().isEmpty();
        List<OutcomeTable.Register> stated = numbers ? facts.registers() : table.registers();
        int width = stated.stream().mapToInt(OutcomeTable.Register::width).sum();
        if (width == 0 || width < table.width()) {
            return RegisterChoice.span(0, widthOfNumbers(circuit, table, readable));
        }
        boolean spans =
                width > wiring.qubits() && !wiring.layout().isEmpty() && Collections.max(wiring.layout()) < width;
        int[] columns =
                registers.columns(stated, spans, count -> readable.stream().anyMatch(set -> set.length == count));
        if (numbers
                && !spans
                && columns.length > wiring.qubits()
                && registers.everSet().length() <= wiring.qubits()) {
            warn.accept(Note.assumption("The results have " + width + " bits, of which only the lowest "
                    + wiring.qubits() + " are ever 1. Those were read."));
            return RegisterChoice.span(0, wiring.qubits());
        }
        return columns;
    }

    /** Numbers are as wide as the basis, unless they would then leave every qubit in use at 0. */
    private int widthOfNumbers(Circuit circuit, OutcomeTable table, List<int[]> readable) {
        int qubits = wiring.qubits();
        if (table.width() > qubits) {
            throw new InputException(
                    "An outcome has " + table.width() + " bits, but its basis " + circuit + " has " + qubits
                            + " letters. A number does not show how many bits it has, so write outcomes that span the device as bit strings.");
        }
        BitSet ones = registers.everSet();
        int[] narrow = readable.stream()
                .filter(set -> set.length < qubits && set.length >= ones.length())
                .findFirst()
                .orElse(null);
        if (ones.isEmpty() || narrow == null || narrow[0] == qubits - narrow.length) {
            return qubits;
        }
        boolean wasted =
                Arrays.stream(readable.get(3)).noneMatch(k -> ones.get(wiring.reversed() ? k : qubits - 1 - k));
        boolean neverWasted = ones.stream()
                .allMatch(bit -> Arrays.binarySearch(narrow, wiring.reversed() ? bit : qubits - 1 - bit) >= 0);
        if (wasted || !neverWasted) {
            warn.accept(Note.assumption("The outcomes are numbers, which do not show their width. "
                    + (wasted
                            ? "Over all qubits, every 1 would fall on one that is idle or not measured, so they were read as the bits of the others alone."
                            : "They were read over all qubits, though they would also fit without those that are idle or not measured.")
                    + " Bit strings would leave no doubt."));
        }
        return wasted ? narrow.length : qubits;
    }

    private void placeInOrder(Circuit circuit, int[] columns, List<int[]> readable, int[] bits) {
        int width = columns.length;
        IntUnaryOperator column = i -> columns[wiring.reversed() ? width - 1 - i : i];
        if (width > bits.length && !wiring.layout().isEmpty()) {
            if (Collections.max(wiring.layout()) >= width) {
                throw new InputException(Note.refusal("The layout names qubit " + Collections.max(wiring.layout())
                                + ", but the outcomes have only " + width + " bits.")
                        .with(Remedy.Action.GIVE_LAYOUT));
            }
            byLayout = true;
            Arrays.setAll(
                    bits,
                    k -> column.applyAsInt(
                            wiring.order() == QubitOrder.RIGHT
                                    ? width - 1 - wiring.layout().get(k)
                                    : wiring.layout().get(k)));
            return;
        }
        int[] read = readable.stream()
                .filter(set -> set.length == width)
                .findFirst()
                .orElseThrow(() -> misfit(circuit, width));
        if (width < readable.get(1).length) {
            warn.accept(
                    Note.assumption(
                            "The outcomes have no bits for the idle qubits. They were put on the qubits in use, in their order."));
        }
        IntStream.range(0, width).forEach(i -> bits[read[i]] = column.applyAsInt(i));
    }

    private InputException misfit(Circuit circuit, int width) {
        String facts = "The outcomes have " + width + (width == 1 ? " bit" : " bits") + ", but their basis "
                + Source.quote(circuit.toString()) + " has " + wiring.qubits() + " letters"
                + (letters.anyIdle() ? ", and " + letters.count() + " qubits are in use." : ".");
        return new InputException(
                width > wiring.qubits()
                        ? Note.refusal(facts + " The bits may span the whole device.")
                                .with(Remedy.Action.GIVE_LAYOUT)
                        : Note.refusal(
                                facts + " If only some qubits were measured, put I for the others in the basis."));
    }

    /** The names are the device's, by the layout, or else the Hamiltonian's own. */
    private void placeByName(List<Integer> names, @Nullable Interpretation whose, List<int[]> readable, int[] bits) {
        Map<Integer, Integer> bitOf = new HashMap<>();
        IntStream.range(0, names.size()).forEach(i -> bitOf.put(names.get(i), names.size() - 1 - i));
        if (bitOf.size() < names.size()) {
            throw new InputException("The file names one of its measured qubits twice.");
        }
        byName = true;
        Predicate<int[]> laidOut = set -> !wiring.layout().isEmpty()
                && Arrays.stream(set).map(wiring.layout()::get).allMatch(bitOf::containsKey);
        Predicate<int[]> own = set -> Arrays.stream(set).map(wiring::qubitAt).allMatch(bitOf::containsKey);
        int[] needed = names.size() == bits.length ? readable.get(2) : readable.get(3);
        if (laidOut.test(needed) || own.test(needed)) {
            boolean onDevice = laidOut.test(needed) && !(own.test(needed) && whose == Interpretation.PROGRAM_QUBITS);
            numberingInDoubt |= onDevice && own.test(needed) && whose == null;
            byLayout |= onDevice;
            Arrays.stream(needed)
                    .forEach(k -> bits[k] =
                            bitOf.getOrDefault(onDevice ? wiring.layout().get(k) : wiring.qubitAt(k), NONE));
            return;
        }
        int[] read = Stream.of(readable.get(0), readable.get(2))
                .filter(set -> set.length == names.size() && wiring.layout().isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(Note.refusal("The file has the qubits " + some(names) + ", but "
                                + (wiring.layout().isEmpty() ? "the Hamiltonian needs " : "the layout asks for ")
                                + some(Arrays.stream(needed)
                                        .map(wiring.layout().isEmpty() ? wiring::qubitAt : wiring.layout()::get)
                                        .boxed()
                                        .toList())
                                + ".")
                        .with(Remedy.Action.GIVE_LAYOUT)));
        List<Integer> ascending = names.stream().sorted().toList();
        warn.accept(Note.assumption(
                        "The file's qubits " + some(names) + " were taken for the Hamiltonian's, in ascending order.")
                .with(Remedy.Action.GIVE_LAYOUT));
        IntStream.range(0, read.length)
                .forEach(i -> bits[read[i]] = bitOf.getOrDefault(
                        ascending.get(wiring.order() == QubitOrder.RIGHT ? read.length - 1 - i : i), NONE));
    }

    private static String some(List<Integer> qubits) {
        return qubits.stream()
                .sorted()
                .limit(8)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "", qubits.size() > 8 ? ", …" : ""));
    }
}
