package org.pauliscope.format.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Misreading;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.tables.Table;
import org.pauliscope.format.internal.text.Limits;

/** Gathers each qubit's readout errors, under whichever names its file gives them. */
final class QubitRates {
    enum Kind {
        ZERO_AS_ONE("zeroreadasone", "probmeas1prep0", "readouterror0to1"),
        ONE_AS_ZERO("onereadaszero", "probmeas0prep1", "readouterror1to0"),
        ERROR("readoutassignmenterror", "readouterror"),
        FIDELITY("fro", "readoutfidelity", "readout", "spam");

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<String> names;

        Kind(String... names) {
            this.names = Set.of(names);
        }

        /** Case, spaces and punctuation do not count. */
        static Optional<Kind> named(String name) {
            String plain = Table.plain(name);
            return Arrays.stream(values())
                    .filter(kind -> kind.names.contains(plain))
                    .findFirst();
        }
    }

    /** In place of a qubit's number. */
    static final int WHOLE_DEVICE = -1;

    private static final Pattern QUBIT = Pattern.compile("(?i)(?:q|qb|qubit)?[ _]?(\\d{1,6})(?:[.,]0+)?");

    private final Map<Kind, Double> wholeDevice = new EnumMap<>(Kind.class);
    private final NavigableMap<Integer, Map<Kind, Double>> byQubit = new TreeMap<>();

    boolean isEmpty() {
        return byQubit.isEmpty() && wholeDevice.isEmpty();
    }

    /** The number in "3", "Q3" or "QB3". */
    static OptionalInt qubitIn(String name) {
        Matcher number = QUBIT.matcher(name.strip());
        return number.matches() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
    }

    void put(int qubit, Kind kind, double value) {
        if (qubit == WHOLE_DEVICE) {
            // A summary beside the qubits' own values must not stand in their way, so it is checked only if it is
            // needed.
            wholeDevice.putIfAbsent(kind, value);
            return;
        }
        if (!(value >= 0 && value <= 1)) {
            throw new FormatException("Qubit " + qubit + " has the readout value " + value
                    + ", which is not a probability. Write 1.5 % as 0.015 or 1.5%.");
        }
        Double earlier = byQubit.computeIfAbsent(qubit, unused -> new EnumMap<>(Kind.class))
                .put(kind, value);
        // A service may list one value in two places, rounded differently.
        if (earlier != null && Math.abs(earlier - value) > 1e-4) {
            throw new FormatException(
                    "Qubit " + qubit + " is given twice, with the values " + earlier + " and " + value + ".");
        }
    }

    Calibration calibration(String name, List<String> notesOnReading) {
        List<String> notes = new ArrayList<>(notesOnReading);
        boolean summary = byQubit.isEmpty() && !wholeDevice.isEmpty();
        if (summary) {
            wholeDevice.forEach(
                    (kind, value) -> IntStream.range(0, Limits.QUBITS).forEach(qubit -> put(qubit, kind, value)));
            notes.add(
                    name
                            + " describes only the device as a whole. Every qubit was taken to be misread as often as it says.");
        }
        NavigableMap<Integer, Misreading> rates = new TreeMap<>();
        int evened = 0;
        for (Map.Entry<Integer, Map<Kind, Double>> qubit : byQubit.entrySet()) {
            Double zeroAsOne = qubit.getValue().get(Kind.ZERO_AS_ONE);
            Double oneAsZero = qubit.getValue().get(Kind.ONE_AS_ZERO);
            Double error = qubit.getValue().get(Kind.ERROR);
            Double fidelity = qubit.getValue().get(Kind.FIDELITY);
            if (zeroAsOne != null && oneAsZero != null) {
                rates.put(qubit.getKey(), new Misreading(zeroAsOne, oneAsZero));
            } else if (error != null || fidelity != null) {
                rates.put(
                        qubit.getKey(), Misreading.even(error != null ? error : 1 - Objects.requireNonNull(fidelity)));
                evened++;
            }
        }
        if (rates.isEmpty()) {
            throw new FormatException((byQubit.isEmpty()
                            ? "There are no readout errors here. "
                            : "No qubit has both of its readout errors here. ")
                    + CalibrationReader.SHAPE);
        }
        if (evened > 0) {
            notes.add(name + " gives only one readout value"
                    + (summary ? "" : evened == rates.size() ? " for each qubit" : " for " + evened + " of its qubits")
                    + ". It was taken for 0s and 1s alike.");
        }
        return new Calibration(name, rates, notes);
    }
}
