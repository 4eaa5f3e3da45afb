package org.pauliscope.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** How far a cheap state may be from the ground state, told from the Hamiltonian and without solving it. */
final class GuessQuality {
    private static final String ACTIVITY = "Judging the guess";
    private static final int MOST_PRODUCTS = 2_400_000;
    private static final long MOST_WORK = 100_000_000;
    private static final int ENUMERATED_QUBITS = 20;
    private static final int RIVALS = 12;
    private static final double NOISE = 1e-9;

    /** A rival is harmless once it lies this many of its own correlation energies above the guess. */
    private static final double SAFE_LEAD = 0.7;

    private GuessQuality() {}

    /**
     * The weight that one more step of perturbation theory would move: each entry of the residual (H − E)ψ against the gap
     * to its bit string. It is 0 for an eigenstate, and about 1 or more where the state is of no use.
     */
    static double leakage(Hamiltonian hamiltonian, Amplitudes state, Progress progress) {
        Couplings couplings = new Couplings(hamiltonian);
        int[] order = state.largestFirst();
        // Only the largest amplitudes are followed where there are very many, and what is left out counts in full.
        int followed =
                Math.min(order.length, Math.max(1, MOST_PRODUCTS / (couplings.words * (couplings.flips.size() + 1))));
        Map<BitSet, double[]> image = new LinkedHashMap<>();
        double norm = 0;
        for (int i : Arrays.copyOf(order, followed)) {
            progress.report(ACTIVITY, -1);
            long[] bits = Arrays.copyOf(state.state(i).toLongArray(), couplings.words);
            add(image, bits, new double[] {couplings.energy(bits), 0}, state, i);
            for (int flip = 0; flip < couplings.flips.size(); flip++) {
                double[] element = couplings.element(flip, bits);
                if (element.length > 0) {
                    add(image, Couplings.flipped(bits, couplings.flips.get(flip)), element, state, i);
                }
            }
            norm += state.probability(i);
        }
        double energy = 0;
        for (int i : Arrays.copyOf(order, followed)) {
            double[] entry = Objects.requireNonNull(image.get(state.state(i)));
            energy += (state.real(i) * entry[0] + state.imaginary(i) * entry[1]) / norm;
        }
        for (int i : Arrays.copyOf(order, followed)) {
            add(image, state.state(i).toLongArray(), new double[] {-energy, 0}, state, i);
        }
        return 1 - norm + moved(couplings, image, energy, NOISE * hamiltonian.l1Norm());
    }

    private static void add(Map<BitSet, double[]> image, long[] to, double[] element, Amplitudes state, int from) {
        double[] entry = image.computeIfAbsent(BitSet.valueOf(to), unused -> new double[2]);
        entry[0] += element[0] * state.real(from) - element[1] * state.imaginary(from);
        entry[1] += element[0] * state.imaginary(from) + element[1] * state.real(from);
    }

    /** A long residual is sampled. */
    private static double moved(Couplings couplings, Map<BitSet, double[]> residual, double energy, double noise) {
        long stride = 1 + residual.size() * couplings.energyWork() / MOST_WORK;
        double moved = 0;
        long seen = 0;
        for (Map.Entry<BitSet, double[]> entry : residual.entrySet()) {
            double size = StrictMath.hypot(entry.getValue()[0], entry.getValue()[1]);
            if (seen++ % stride == 0 && size > noise) {
                double gap = couplings.energy(Arrays.copyOf(entry.getKey().toLongArray(), couplings.words)) - energy;
                moved += stride / (1 + gap / size * (gap / size));
            }
        }
        return moved;
    }

    /**
     * From 0 to 1: whether a bit string outside the guess may hold the ground state instead. A state can be an exact
     * eigenstate and still the wrong one, such as a lattice with every spin aligned. So each of the next lowest bit strings
     * gets a guess of its own, and the energies are compared.
     *
     * @param twinsCount whether a mirror image that gives every term the same value is a rival too
     */
    static double rivalry(
            Hamiltonian hamiltonian,
            String referenceBits,
            GuessSolver.Solution guess,
            boolean twinsCount,
            Progress progress) {
        Couplings couplings = new Couplings(hamiltonian);
        if (couplings.flips.isEmpty()) {
            return 0;
        }
        long[] reference = Outcomes.words(referenceBits);
        Set<BitSet> own = IntStream.range(0, guess.amplitudes().size())
                .mapToObj(guess.amplitudes()::state)
                .collect(Collectors.toSet());
        long most = Math.min(RIVALS, 1 + MOST_WORK / (couplings.energyWork() * couplings.flips.size()));
        double noise = NOISE * hamiltonian.l1Norm();
        double rivalry = 0;
        for (long[] rival : lowStates(hamiltonian, couplings, reference)
                .filter(state -> !own.contains(BitSet.valueOf(state)))
                .limit(most)
                .toList()) {
            GuessSolver.Solution other = GuessSolver.solve(hamiltonian, couplings, rival, progress);
            double lead = other.energy() - guess.energy();
            if (twinsCount || Math.abs(lead) > noise || !couplings.agreeOnEveryTerm(rival, reference)) {
                rivalry = Math.max(rivalry, 1 - Math.max(0, lead) / (SAFE_LEAD * other.correlation() + noise));
            }
        }
        return rivalry;
    }

    /** Lowest first: of all bit strings while they are few, and otherwise of those that are a simple move away. */
    private static Stream<long[]> lowStates(Hamiltonian hamiltonian, Couplings couplings, long[] reference) {
        if (hamiltonian.qubits() <= ENUMERATED_QUBITS) {
            double[] energies = ReferenceSearch.energies(hamiltonian);
            ElectronSector sector = hamiltonian.sector();
            int[] states = sector == null ? IntStream.range(0, energies.length).toArray() : Bits.statesOf(sector);
            double cut = Arrays.stream(states)
                    .mapToDouble(state -> energies[state])
                    .sorted()
                    .limit(couplings.flips.size() + RIVALS + 1L)
                    .max()
                    .orElseThrow();
            return Arrays.stream(states)
                    .filter(state -> energies[state] <= cut)
                    .boxed()
                    .sorted(Comparator.comparingDouble(state -> energies[state]))
                    .map(state -> new long[] {state});
        }
        Stream<long[]> supports = hamiltonian.strings().stream()
                .filter(PauliString::isDiagonal)
                .map(string -> IntStream.range(0, couplings.words)
                        .mapToLong(string::phaseWord)
                        .toArray());
        return Stream.of(
                        Stream.of(Outcomes.words("1".repeat(hamiltonian.qubits()))), supports, couplings.flips.stream())
                .flatMap(moves -> moves)
                .map(move -> Couplings.flipped(reference, move))
                .limit(1 + MOST_WORK / couplings.energyWork())
                .filter(couplings::allows)
                .map(state -> Map.entry(couplings.energy(state), state))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue);
    }
}
