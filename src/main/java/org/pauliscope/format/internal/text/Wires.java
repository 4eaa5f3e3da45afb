package org.pauliscope.format.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The qubits that indexed operators name. Each gets a slot when first seen, and its number once all are known. */
public final class Wires {
    private static final int NAMES_SHOWN = 8;
    private static final Comparator<Wire> ORDER =
            Comparator.comparing(Wire::register).thenComparingInt(Wire::row).thenComparingInt(Wire::index);

    /** The register is empty for a plain index; row and index are -1 where there is none. */
    private record Wire(String register, int row, int index) {
        String name() {
            if (register.isEmpty() && row < 0) {
                return Integer.toString(index);
            }
            return index < 0 ? register : register + "[" + (row < 0 ? "" : row + ", ") + index + "]";
        }
    }

    private final Source source;
    private final List<Wire> wires = new ArrayList<>();
    private final Map<Wire, Integer> slots = new HashMap<>();

    Wires(Source source) {
        this.source = source;
    }

    public int count() {
        return wires.size();
    }

    public int slot(int at, double index) {
        return slot(at, "", List.of(index));
    }

    /** The slot of a name alone, of an index in a register, or of a row and column in a grid. */
    public int slot(int at, String register, List<Double> indices) {
        if (indices.size() > 2) {
            throw source.fault(at, "A qubit can have at most two indices.");
        }
        int row = indices.size() == 2 ? checked(at, indices.get(0)) : -1;
        int index = indices.isEmpty() ? -1 : checked(at, indices.get(indices.size() - 1));
        return slots.computeIfAbsent(new Wire(register, row, index), wire -> {
            if (wires.size() == Limits.QUBITS) {
                throw source.fault(at, Limits.tooManyQubits());
            }
            wires.add(wire);
            return wires.size() - 1;
        });
    }

    /** A name that ends in a number is an index in a register, so that q2 comes before q10. */
    public int slot(int at, String name) {
        int digits = name.length();
        while (digits > 0 && Source.isDigit(name.charAt(digits - 1))) {
            digits--;
        }
        if (name.isEmpty()) {
            throw source.fault(at, "A qubit's name cannot be empty.");
        }
        return digits == name.length()
                ? slot(at, name, List.of())
                : slot(at, name.substring(0, digits), List.of(Double.parseDouble(name.substring(digits))));
    }

    private int checked(int at, double index) {
        if (index < 0 || index != Math.rint(index)) {
            throw source.fault(at, "A qubit index must be a whole number, from 0 up.");
        }
        if (index >= Limits.QUBITS) {
            throw source.fault(at, "The qubit index is too large. " + Limits.tooManyQubits());
        }
        return (int) index;
    }

    /** Each slot's qubit. Indices of one register are kept; any other wires are numbered in sorted order. */
    public int[] qubitOfSlot(ParseContext parse) {
        boolean oneRegister = wires.stream()
                .allMatch(wire -> wire.row() < 0
                        && wire.index() >= 0
                        && wire.register().equals(wires.get(0).register()));
        if (oneRegister) {
            int lowest = wires.stream().mapToInt(Wire::index).min().orElse(0);
            if (lowest > 0) {
                parse.warn("The indices start at " + lowest + ". They are kept as written, so qubit 0 is idle.");
            }
            return wires.stream().mapToInt(Wire::index).toArray();
        }
        List<Wire> sorted = wires.stream().sorted(ORDER).toList();
        parse.warn(IntStream.range(0, Math.min(sorted.size(), NAMES_SHOWN))
                .mapToObj(qubit -> Source.quote(sorted.get(qubit).name()) + " is " + qubit)
                .collect(Collectors.joining(
                        ", ",
                        "Named qubits are numbered in sorted order: ",
                        sorted.size() > NAMES_SHOWN ? ", and so on." : ".")));
        int[] qubits = new int[wires.size()];
        for (int qubit = 0; qubit < qubits.length; qubit++) {
            qubits[slots.getOrDefault(sorted.get(qubit), 0)] = qubit;
        }
        return qubits;
    }
}
