package org.pauliscope.plausibility;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pauliscope.experiment.Averaging;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.PackedOutcomes;
import org.pauliscope.experiment.Tally;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.State;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;

/** What a state or counts say, in the terms in which {@link Plausibility} judges both. */
interface Evidence {
    /** An energy, over the terms that it knows of. The others count as 0. */
    record Energy(double value, double error, IntPredicate knowsTerm) {}

    Energy on(Hamiltonian hamiltonian, Progress progress);

    /** The share of each kind of outcome in the Z basis. Empty if there are too few to go by. */
    <K> Map<K, Double> shares(Function<BitSet, K> kind);

    /** What the shares are of, after "of the". */
    String name();

    record OfState(Amplitudes amplitudes) implements Evidence {
        @Override
        public Energy on(Hamiltonian hamiltonian, Progress progress) {
            return new Energy(
                    energy(
                            States.prepare(hamiltonian, StateChoice.of(amplitudes), progress),
                            hamiltonian,
                            term -> true,
                            progress),
                    0,
                    term -> true);
        }

        @Override
        public <K> Map<K, Double> shares(Function<BitSet, K> kind) {
            Map<K, Double> shares = new HashMap<>();
            IntStream.range(0, amplitudes.size())
                    .forEach(
                            i -> shares.merge(kind.apply(amplitudes.state(i)), amplitudes.probability(i), Double::sum));
            return shares;
        }

        @Override
        public String name() {
            return "state";
        }
    }

    record OfCounts(Tally tally, ActiveLetters letters) implements Evidence {
        private static final int FEWEST_SHOTS = 10;

        @Override
        public Energy on(Hamiltonian hamiltonian, Progress progress) {
            Estimate estimate = Averaging.estimate(hamiltonian, tally, progress);
            return new Energy(
                    estimate.energy(),
                    estimate.standardError(),
                    term -> estimate.terms().get(term).shots() > 0);
        }

        @Override
        public <K> Map<K, Double> shares(Function<BitSet, K> kind) {
            Map<K, Double> shots = new HashMap<>();
            tally.byBasis().forEach((basis, outcomes) -> {
                if (letters.stream().allMatch(k -> basis.letter(k) == Pauli.Z)) {
                    PackedOutcomes packed = PackedOutcomes.of(outcomes, basis.length());
                    for (int row = 0; row < packed.size(); row++) {
                        shots.merge(kind.apply(BitSet.valueOf(packed.outcome(row))), packed.count(row), Double::sum);
                    }
                }
            });
            double all = shots.values().stream().mapToDouble(count -> count).sum();
            shots.replaceAll((unused, count) -> count / all);
            return all < FEWEST_SHOTS ? Map.of() : shots;
        }

        @Override
        public String name() {
            return "shots in the Z basis";
        }
    }

    /** Of these terms and the constant. */
    static double energy(State state, Hamiltonian hamiltonian, IntPredicate terms, Progress progress) {
        double[] means = state.expectations(PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings()), progress);
        return hamiltonian.constant()
                + IntStream.range(0, means.length)
                        .filter(terms)
                        .mapToDouble(p -> hamiltonian.terms().get(p).coefficient() * means[p])
                        .sum();
    }
}
