package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.device.Misreading;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/** What a device's readout errors do to an estimate, on the state that is scored. */
@API(status = INTERNAL)
public record ReadoutEffects(Variance variance) {
    /** Of the largest coefficient, the parts of the misread Hamiltonian that are dropped. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final int MOST_PARTS = 200_000;

    /** By letter, how far a diagram's variance would fall if that qubit alone were read rightly, and the scheme stayed as it is. */
    public double[] addedVariance(Diagram diagram, OutcomeRule rule, Progress progress) {
        Fragments fragments = rule.fragments(variance.table().hamiltonian(), diagram, progress);
        return fragments.whole()
                ? variance.misreading(diagram, progress)
                : new Covariances(variance, fragments.strings(), progress).misreading(fragments.list());
    }

    /** How far the energy would shift if the errors were not undone: each letter σ is then read as f σ + (b − a). */
    public double bias(Progress progress) {
        Hamiltonian hamiltonian = variance.table().hamiltonian();
        Map<PauliString, Double> misread = new LinkedHashMap<>();
        hamiltonian.terms().forEach(term -> misread.put(term.string(), term.coefficient()));
        double least = NEGLIGIBLE
                * Arrays.stream(hamiltonian.coefficients()).map(Math::abs).max().orElse(0);
        for (int k = 0; k < hamiltonian.qubits(); k++) {
            progress.report("Finding the readout's bias", k / (double) hamiltonian.qubits());
            misreadLetter(misread, k, least);
            while (misread.size() > MOST_PARTS + hamiltonian.terms().size()) {
                least *= 3;
                double cut = least;
                misread.values().removeIf(part -> Math.abs(part) < cut);
            }
        }
        double[] means = means(List.copyOf(misread.keySet()), progress);
        return Lbfgs.dot(misread.values().stream().mapToDouble(part -> part).toArray(), means)
                - variance.measuredEnergy();
    }

    private void misreadLetter(Map<PauliString, Double> sum, int letter, double least) {
        Misreading qubit = variance.device().at(letter);
        PauliString place = place(letter);
        List<Term> leaning = new ArrayList<>();
        for (Map.Entry<PauliString, Double> part : sum.entrySet()) {
            if (part.getKey().code(letter) != 0) {
                if (Math.abs(part.getValue() * qubit.lean()) > least) {
                    leaning.add(new Term(part.getKey().beyond(place), part.getValue() * qubit.lean()));
                }
                part.setValue(part.getValue() * qubit.contrast());
            }
        }
        leaning.forEach(part -> sum.merge(part.string(), part.coefficient(), Double::sum));
    }

    /** The variance that one shot of each calibration circuit leaves in the energy: first all 0s, then all 1s. */
    public double[] calibrationVariances(Progress progress) {
        Hamiltonian hamiltonian = variance.table().hamiltonian();
        double[] variances = new double[2];
        for (int k = 0; k < hamiltonian.qubits(); k++) {
            int letter = k;
            int[] acting = IntStream.range(0, hamiltonian.terms().size())
                    .filter(p -> hamiltonian.terms().get(p).string().code(letter) != 0)
                    .toArray();
            PauliString place = place(letter);
            double[] alpha = Arrays.stream(acting)
                    .mapToDouble(p -> hamiltonian.terms().get(p).coefficient())
                    .toArray();
            double with = Lbfgs.dot(
                    alpha, Arrays.stream(acting).mapToDouble(variance::mean).toArray());
            double without = Lbfgs.dot(
                    alpha,
                    means(
                            Arrays.stream(acting)
                                    .mapToObj(p ->
                                            hamiltonian.terms().get(p).string().beyond(place))
                                    .toList(),
                            progress));
            Misreading qubit = variance.device().at(letter);
            variances[0] +=
                    Math.pow((with + without) / qubit.contrast(), 2) * qubit.zeroAsOne() * (1 - qubit.zeroAsOne());
            variances[1] +=
                    Math.pow((with - without) / qubit.contrast(), 2) * qubit.oneAsZero() * (1 - qubit.oneAsZero());
        }
        return variances;
    }

    private PauliString place(int letter) {
        return PauliString.of(variance.table().hamiltonian().qubits(), k -> k == letter ? 1 : 0);
    }

    /** On what the device prepares. Mixing leaves the identity alone. */
    private double[] means(List<PauliString> strings, Progress progress) {
        List<PauliString> distinct = strings.stream().distinct().toList();
        double[] ideal = variance.table()
                .state()
                .expectations(PackedStrings.of(variance.table().hamiltonian().qubits(), distinct), progress);
        Map<PauliString, Double> known = new HashMap<>();
        IntStream.range(0, ideal.length).forEach(s -> known.put(distinct.get(s), ideal[s]));
        return strings.stream()
                .mapToDouble(string -> string.weight() == 0
                        ? 1
                        : variance.moments.noise.mean(Objects.requireNonNull(known.get(string))))
                .toArray();
    }
}
