package org.pauliscope.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.pauliscope.device.Misreading;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;

/** A noisy device by its definition: a dense ρ, rotated into each basis, with every bit then flipped at its rate. */
public final class DensityMatrix {
    private final int size;
    private final double[][] real;
    private final double[][] imaginary;
    private final List<Misreading> readout;

    public DensityMatrix(double[] state, double mixing, List<Misreading> byLetter) {
        size = state.length / 2;
        readout = byLetter;
        real = new double[size][size];
        imaginary = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                real[i][j] = (1 - mixing) * (state[i] * state[j] + state[size + i] * state[size + j])
                        + (i == j ? mixing / size : 0);
                imaginary[i][j] = (1 - mixing) * (state[size + i] * state[j] - state[i] * state[size + j]);
            }
        }
    }

    /** The probability of reading each outcome, in which bit k belongs to letter k. */
    public double[] readings(String basis) {
        double[][] columns = IntStream.range(0, size)
                .mapToObj(i -> {
                    double[] unit = new double[2 * size];
                    unit[i] = 1;
                    return BruteForce.rotated(basis, unit);
                })
                .toArray(double[][]::new);
        double[] read = new double[size];
        for (int truth = 0; truth < size; truth++) {
            double chance = 0;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double[] u = columns[i];
                    double[] v = columns[j];
                    chance += real[i][j] * (u[truth] * v[truth] + u[size + truth] * v[size + truth])
                            - imaginary[i][j] * (u[size + truth] * v[truth] - u[truth] * v[size + truth]);
                }
            }
            for (int seen = 0; seen < size; seen++) {
                double both = chance;
                for (int k = 0; k < readout.size(); k++) {
                    double wrong = (truth >> k & 1) == 0
                            ? readout.get(k).zeroAsOne()
                            : readout.get(k).oneAsZero();
                    both *= ((truth ^ seen) >> k & 1) == 1 ? wrong : 1 - wrong;
                }
                read[seen] += both;
            }
        }
        return read;
    }

    private double value(PauliString string, int outcome, boolean undone) {
        double value = 1;
        for (int k : string.support()) {
            double a = undone ? readout.get(k).zeroAsOne() : 0;
            double b = undone ? readout.get(k).oneAsZero() : 0;
            value *= (1 - 2 * (outcome >> k & 1) - (b - a)) / (1 - a - b);
        }
        return value;
    }

    public double mean(PauliString string, boolean undone) {
        double[] chances = readings(string.completed().toString());
        return IntStream.range(0, size)
                .mapToDouble(outcome -> chances[outcome] * value(string, outcome, undone))
                .sum();
    }

    public double energy(Hamiltonian hamiltonian, boolean undone) {
        return hamiltonian.constant()
                + hamiltonian.terms().stream()
                        .mapToDouble(term -> term.coefficient() * mean(term.string(), undone))
                        .sum();
    }

    /** Of one shot, over every basis and reading. Each basis has its chance, and its part of the Hamiltonian. */
    public double variance(List<Fragments.Fragment> parts, List<PauliString> strings, Estimator estimator) {
        double[] centres = strings.stream()
                .mapToDouble(string -> estimator == Estimator.AVERAGED ? mean(string, true) : 0)
                .toArray();
        double first = 0;
        double second = 0;
        for (Fragments.Fragment part : parts) {
            double[] chances = readings(part.label().toString());
            for (int outcome = 0; outcome < size; outcome++) {
                double estimate = 0;
                for (int i = 0; i < part.members().length; i++) {
                    int member = part.members()[i];
                    estimate += part.coefficients()[i]
                            * (value(strings.get(member), outcome, true) - centres[member])
                            / part.share();
                }
                first += part.share() * chances[outcome] * estimate;
                second += part.share() * chances[outcome] * estimate * estimate;
            }
        }
        return second - first * first;
    }
}
