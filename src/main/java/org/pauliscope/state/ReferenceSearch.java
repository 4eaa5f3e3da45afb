package org.pauliscope.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/** Finds the basis state of lowest energy: by enumeration when that is cheap, otherwise by seeded annealing. */
final class ReferenceSearch {
    private static final int ENUMERATED_QUBITS = 22;
    private static final int RESTARTS = 4;
    private static final int SWEEPS = 200;

    private final int qubits;
    private final @Nullable ElectronSector sector;

    /** A variable is a qubit or, within a sector, a mode's occupation. These are the bits each one flips. */
    private final BitSet[] flips;

    private final int[][] termsFlippedBy;
    private final double[] contributions;
    private final BitSet variables = new BitSet();
    private double energy;

    private ReferenceSearch(Hamiltonian hamiltonian, List<Term> diagonal) {
        qubits = hamiltonian.qubits();
        ElectronSector electrons = hamiltonian.sector();
        sector = electrons;
        contributions = diagonal.stream().mapToDouble(Term::coefficient).toArray();
        BitSet[] termsOn = new BitSet[qubits];
        for (int k = 0; k < qubits; k++) {
            termsOn[k] = new BitSet();
        }
        for (int t = 0; t < diagonal.size(); t++) {
            for (int k : diagonal.get(t).string().support()) {
                termsOn[k].set(t);
            }
        }
        flips = new BitSet[qubits];
        termsFlippedBy = new int[qubits][];
        for (int v = 0; v < qubits; v++) {
            flips[v] = electrons == null ? new BitSet() : electrons.positionsHolding(v);
            flips[v].set(v, electrons == null || flips[v].get(v));
            BitSet flipped = new BitSet();
            flips[v].stream().forEach(k -> flipped.xor(termsOn[k]));
            termsFlippedBy[v] = flipped.stream().toArray();
        }
    }

    static String lowest(Hamiltonian hamiltonian, Progress progress) {
        List<Term> diagonal = new ArrayList<>(hamiltonian.terms());
        diagonal.removeIf(term -> !term.string().isDiagonal());
        BitSet ones = hamiltonian.qubits() <= ENUMERATED_QUBITS
                ? BitSet.valueOf(new long[] {enumerate(hamiltonian)})
                : new ReferenceSearch(hamiltonian, diagonal).anneal(progress);
        StringBuilder bits = new StringBuilder();
        for (int k = 0; k < hamiltonian.qubits(); k++) {
            bits.append(ones.get(k) ? '1' : '0');
        }
        return bits.toString();
    }

    /** One transform gives every basis state's energy. */
    static double[] energies(Hamiltonian hamiltonian) {
        double[] energies = new double[1 << hamiltonian.qubits()];
        for (Term term : hamiltonian.terms()) {
            if (term.string().isDiagonal()) {
                energies[(int) term.string().phaseWord(0)] = term.coefficient();
            }
        }
        Bits.walshHadamard(energies);
        return energies;
    }

    /** Ties go to the first state, whatever rounding says. */
    static int enumerate(Hamiltonian hamiltonian) {
        double[] energies = energies(hamiltonian);
        double tie = 1e-13 * hamiltonian.l1Norm();
        ElectronSector sector = hamiltonian.sector();
        return (sector == null ? IntStream.range(0, energies.length) : IntStream.of(Bits.statesOf(sector)))
                .reduce((best, state) -> energies[state] < energies[best] - tie ? state : best)
                .orElseThrow();
    }

    private BitSet anneal(Progress progress) {
        if (sector != null) {
            IntStream.range(0, sector.up()).forEach(this::flip);
            IntStream.range(sector.orbitals(), sector.orbitals() + sector.down())
                    .forEach(this::flip);
        } else {
            chooseInOrder();
        }
        double hottest = 0;
        for (double contribution : contributions) {
            hottest = Math.max(hottest, 2 * Math.abs(contribution));
        }
        SplittableRandom random = new SplittableRandom(1);
        BitSet best = (BitSet) variables.clone();
        double lowest = energy;
        for (int sweep = 0; sweep < RESTARTS * SWEEPS; sweep++) {
            progress.report("Finding the reference state", sweep / (double) (RESTARTS * SWEEPS));
            double temperature = hottest * Math.pow(1e-4, sweep % SWEEPS / (double) SWEEPS);
            for (int v = 0; v < qubits; v++) {
                // Heat bath. Always accepting a level move, as Metropolis does, would sweep domain walls along for
                // ever.
                tryMove(v, temperature * Math.log(1 / random.nextDouble() - 1), random);
                if (energy < lowest - 1e-12 * hottest) {
                    lowest = energy;
                    best = (BitSet) variables.clone();
                }
            }
        }
        BitSet ones = new BitSet();
        best.stream().forEach(v -> ones.xor(flips[v]));
        return ones;
    }

    /** Sets each bit for the terms that it completes. This solves a chain, which annealing would leave in domains. */
    private void chooseInOrder() {
        int[] lastVariable = new int[contributions.length];
        for (int v = 0; v < qubits; v++) {
            for (int term : termsFlippedBy[v]) {
                lastVariable[term] = v;
            }
        }
        for (int v = 0; v < qubits; v++) {
            double completed = 0;
            for (int term : termsFlippedBy[v]) {
                completed += lastVariable[term] == v ? contributions[term] : 0;
            }
            if (completed > 0) {
                flip(v);
            }
        }
    }

    /** Within a sector a move carries an electron to an empty orbital of its spin. */
    private void tryMove(int variable, double allowedRise, SplittableRandom random) {
        int[] move = {variable};
        if (sector != null) {
            int other = variable - variable % sector.orbitals() + random.nextInt(sector.orbitals());
            move = variables.get(variable) == variables.get(other) ? new int[0] : new int[] {variable, other};
        }
        double before = energy;
        for (int v : move) {
            flip(v);
        }
        if (energy - before > allowedRise) {
            for (int v : move) {
                flip(v);
            }
            energy = before;
        }
    }

    private void flip(int variable) {
        variables.flip(variable);
        for (int term : termsFlippedBy[variable]) {
            energy -= 2 * contributions[term];
            contributions[term] = -contributions[term];
        }
    }
}
