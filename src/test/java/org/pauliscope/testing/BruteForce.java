package org.pauliscope.testing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.Amplitudes;

/** Slow, plain definitions on dense vectors and text labels, sharing no code with the engine. */
public final class BruteForce {
    /** A state vector holds all real parts, then all imaginary parts; bit k of an index belongs to letter k. */
    public record Ground(double energy, double[] vector, boolean degenerate) {}

    private static final double HALF = Math.sqrt(0.5);

    /** A 2×2 complex matrix, row by row, each entry as real and imaginary part. */
    private static final Map<Character, double[]> PAULI = Map.of(
            'I', new double[] {1, 0, 0, 0, 0, 0, 1, 0},
            'X', new double[] {0, 0, 1, 0, 1, 0, 0, 0},
            'Y', new double[] {0, 0, 0, -1, 0, 1, 0, 0},
            'Z', new double[] {1, 0, 0, 0, 0, 0, -1, 0});

    private static final Map<Character, double[]> TO_EIGENBASIS = Map.of(
            'I',
            new double[] {1, 0, 0, 0, 0, 0, 1, 0},
            'X',
            new double[] {HALF, 0, HALF, 0, HALF, 0, -HALF, 0},
            'Y',
            new double[] {HALF, 0, 0, -HALF, HALF, 0, 0, HALF},
            'Z',
            new double[] {1, 0, 0, 0, 0, 0, 1, 0});

    private BruteForce() {}

    /** Every path, with its probability. */
    public static Map<String, Double> paths(Diagram diagram) {
        Map<String, Double> paths = new LinkedHashMap<>();
        collect(diagram, 0, "", 1, paths);
        return paths;
    }

    private static void collect(Diagram diagram, int vertex, String prefix, double weight, Map<String, Double> paths) {
        if (diagram.edgesFrom(vertex).length == 0) {
            paths.put(prefix, weight);
        }
        for (int edge : diagram.edgesFrom(vertex)) {
            collect(diagram, diagram.target(edge), prefix + Diagram.letter(edge), weight * diagram.weight(edge), paths);
        }
    }

    public static boolean covers(String basis, Term term) {
        return basis.matches(term.string().toString().replace('I', '.'));
    }

    public static double zeta(Map<String, Double> paths, Term term) {
        return paths.entrySet().stream()
                .filter(path -> covers(path.getKey(), term))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** Diagonalises the real matrix [[Re, −Im], [Im, Re]], which has each eigenvalue twice. */
    public static Ground ground(Hamiltonian hamiltonian) {
        int size = 2 << hamiltonian.qubits();
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            double[] unit = new double[size];
            unit[column] = 1;
            for (Term term : hamiltonian.terms()) {
                double[] image = apply(PAULI, term.string().toString(), unit);
                for (int row = 0; row < size; row++) {
                    matrix.add(row, column, term.coefficient() * image[row]);
                }
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(matrix)) {
            throw new AssertionError("The dense eigensolver failed");
        }
        int lowest = 0;
        for (int i = 0; i < size; i++) {
            lowest = eigen.getEigenvalue(i).real < eigen.getEigenvalue(lowest).real ? i : lowest;
        }
        int copies = 0;
        for (int i = 0; i < size; i++) {
            copies += eigen.getEigenvalue(i).real < eigen.getEigenvalue(lowest).real + 1e-10 ? 1 : 0;
        }
        return new Ground(
                hamiltonian.constant() + eigen.getEigenvalue(lowest).real,
                eigen.getEigenVector(lowest).getData(),
                copies > 2);
    }

    public static double[] vector(Amplitudes state) {
        double[] vector = new double[2 << state.qubits()];
        for (int i = 0; i < state.size(); i++) {
            vector[(int) state.word(i, 0)] = state.real(i);
            vector[vector.length / 2 + (int) state.word(i, 0)] = state.imaginary(i);
        }
        return vector;
    }

    /** The probability of each outcome in a basis, in which bit k is set where letter k gave −1. */
    public static double[] outcomes(String basis, double[] state) {
        double[] rotated = apply(TO_EIGENBASIS, basis, state);
        return IntStream.range(0, state.length / 2)
                .mapToDouble(b -> Math.pow(rotated[b], 2) + Math.pow(rotated[state.length / 2 + b], 2))
                .toArray();
    }

    /** A vector in the eigenbasis of these letters. */
    static double[] rotated(String basis, double[] state) {
        return apply(TO_EIGENBASIS, basis, state);
    }

    public static double[] basisState(String bits) {
        double[] vector = new double[2 << bits.length()];
        vector[Integer.parseInt(new StringBuilder(bits).reverse().toString(), 2)] = 1;
        return vector;
    }

    /** The real part of H applied to one basis state. */
    public static double[] column(Hamiltonian hamiltonian, int state) {
        double[] unit = new double[2 << hamiltonian.qubits()];
        unit[state] = 1;
        double[] column = new double[unit.length / 2];
        column[state] = hamiltonian.constant();
        for (Term term : hamiltonian.terms()) {
            double[] image = apply(PAULI, term.string().toString(), unit);
            Arrays.setAll(column, row -> column[row] + term.coefficient() * image[row]);
        }
        return column;
    }

    public static double expectation(String label, double[] state) {
        double[] image = apply(PAULI, label, state);
        double sum = 0;
        for (int i = 0; i < state.length; i++) {
            sum += state[i] * image[i];
        }
        return sum;
    }

    /** Sums the one-shot estimate over every basis and every outcome. Averaging centres each term on its mean. */
    public static double variance(Hamiltonian hamiltonian, Diagram diagram, double[] state, Estimator estimator) {
        Map<String, Double> paths = paths(diagram);
        int outcomes = state.length / 2;
        double first = 0;
        double second = 0;
        double[] zeta = hamiltonian.terms().stream()
                .mapToDouble(term -> zeta(paths, term))
                .toArray();
        for (Map.Entry<String, Double> path : paths.entrySet()) {
            double[] estimates = new double[outcomes];
            for (int t = 0; t < zeta.length; t++) {
                Term term = hamiltonian.terms().get(t);
                String label = term.string().toString();
                if (!covers(path.getKey(), term)) {
                    continue;
                }
                double centre = estimator == Estimator.AVERAGED ? expectation(label, state) : 0;
                for (int outcome = 0; outcome < outcomes; outcome++) {
                    int value = 1;
                    for (int k = 0; k < label.length(); k++) {
                        value *= label.charAt(k) != 'I' && ((outcome >> k) & 1) == 1 ? -1 : 1;
                    }
                    estimates[outcome] += term.coefficient() * (value - centre) / zeta[t];
                }
            }
            double[] rotated = apply(TO_EIGENBASIS, path.getKey(), state);
            for (int b = 0; b < outcomes; b++) {
                double chance = path.getValue() * (rotated[b] * rotated[b] + Math.pow(rotated[outcomes + b], 2));
                first += chance * estimates[b];
                second += chance * estimates[b] * estimates[b];
            }
        }
        return second - first * first;
    }

    private static double[] apply(Map<Character, double[]> gates, String label, double[] state) {
        int size = state.length / 2;
        double[] in = state;
        for (int k = 0; k < label.length(); k++) {
            double[] gate = gates.get(label.charAt(k));
            double[] out = new double[in.length];
            for (int row = 0; row < size; row++) {
                for (int bit = 0; bit < 2; bit++) {
                    int column = (row & ~(1 << k)) | (bit << k);
                    int at = 4 * ((row >> k) & 1) + 2 * bit;
                    out[row] += gate[at] * in[column] - gate[at + 1] * in[size + column];
                    out[size + row] += gate[at] * in[size + column] + gate[at + 1] * in[column];
                }
            }
            in = out;
        }
        return in;
    }
}
