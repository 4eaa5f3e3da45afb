package org.pauliscope.usecase;

import java.util.Collections;
import java.util.List;
import org.pauliscope.experiment.Tally;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.task.InputException;

/** Picks a Hamiltonian's bits from outcomes that span a whole device, and that run in the direction of its labels. */
record DeviceBits(List<Integer> qubitByLetter, QubitOrder order) {
    boolean areNeededFor(Tally tally) {
        return !qubitByLetter.isEmpty() && widths(tally).stream().anyMatch(width -> width > qubitByLetter.size());
    }

    private static List<Integer> widths(Tally tally) {
        return tally.byCircuit().values().stream()
                .flatMap(outcomes -> outcomes.keySet().stream())
                .map(String::length)
                .distinct()
                .limit(2)
                .toList();
    }

    Tally from(Tally tally) {
        if (!areNeededFor(tally)) {
            return tally;
        }
        List<Integer> widths = widths(tally);
        int width = widths.get(0);
        if (widths.size() > 1) {
            throw new InputException("Some outcomes have " + width + " bits and others " + widths.get(1) + ".");
        }
        if (Collections.max(qubitByLetter) >= width) {
            throw new InputException("--layout names qubit " + Collections.max(qubitByLetter)
                    + ", but the outcomes have only " + width + " bits.");
        }
        return tally.withBits(bits -> {
            StringBuilder picked = new StringBuilder();
            qubitByLetter.forEach(
                    qubit -> picked.append(bits.charAt(order == QubitOrder.RIGHT ? width - 1 - qubit : qubit)));
            return picked.toString();
        });
    }
}
