package org.pauliscope.format.internal.calibration;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Misreading;
import org.pauliscope.format.FormatException;

/** Gathers each qubit's readout errors, under whichever names its file gives them. */
final class QubitRates {
    enum Kind {
        ZERO_AS_ONE("zeroreadasone", "probmeas1prep0", "readouterror0to1"),
        ONE_AS_ZERO("onereadaszero", "probmeas0prep1", "readouterror1to0"),
        ERROR("readoutassignmenterror", "readouterror"),
        FIDELITY("fro", "readoutfidelity", "readout");

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<String> names;

        Kind(String... names) {
            this.names = Set.of(names);
        }

        /** Case, spaces and punctuation do not count. */
        static Optional<Kind> named(String name) {
            String plain = plain(name);
            return Arrays.stream(values())
                    .filter(kind -> kind.names.contains(plain))
                    .findFirst();
        }
    }

    private final NavigableMap<Integer, Map<Kind, Double>> byQubit = new TreeMap<>();

    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** The number in "3", "Q3" or "QB3". */
    static OptionalInt qubitIn(String name) {
        Matcher number =
                Pattern.compile("(?i)(?:q|qb|qubit)?[ _]?(\\d{1,6})(?:[.,]0+)?").matcher(name.strip());
        return number.matches() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
    }

    void put(int qubit, Kind kind, double value) {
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

    Calibration calibration(String name) {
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
        return new Calibration(
                name,
                rates,
                evened == 0
                        ? List.of()
                        : List.of(name + " gives only one readout value for "
                                + (evened == rates.size() ? "each qubit" : evened + " of its qubits")
                                + ". It was taken for 0s and 1s alike."));
    }
}
