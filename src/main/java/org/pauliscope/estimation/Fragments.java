package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;

/**
 * A Hamiltonian as a sum of fragments, each estimated by its own mean.
 *
 * @param strings the Hamiltonian's terms, and after them any ghosts, whose coefficients cancel
 * @param whole whether each fragment is one term, which many bases may read; otherwise each belongs to one basis
 * @param reading the fragments that a shot in a basis counts towards
 */
@API(status = INTERNAL)
public record Fragments(
        List<PauliString> strings,
        int terms,
        List<Fragment> list,
        boolean whole,
        Function<PauliString, BitSet> reading) {
    /**
     * A sum of strings that are read together.
     *
     * @param label its one term, or its one basis
     * @param share of the shots that count towards it: a probability, or a count
     * @param members indices into the strings
     * @param guessedMean its mean on the guess, or 0 without one
     * @param guessedVariance likewise, blended with that of coin tosses as far as the guess is in doubt
     */
    public record Fragment(
            PauliString label,
            double share,
            int[] members,
            double[] coefficients,
            double guessedMean,
            double guessedVariance) {}

    /** Each term is read in every basis that covers it. A qubit under I counts for none. */
    static Fragments covering(Hamiltonian hamiltonian, double[] shares) {
        List<PauliString> strings = hamiltonian.strings();
        CompatibilityIndex index = new CompatibilityIndex(hamiltonian.qubits(), strings);
        double[] alpha = hamiltonian.coefficients();
        IntFunction<Fragment> term =
                p -> new Fragment(strings.get(p), shares[p], new int[] {p}, new double[] {alpha[p]}, 0, 0);
        return new Fragments(
                strings,
                alpha.length,
                IntStream.range(0, alpha.length).mapToObj(term).toList(),
                true,
                basis -> index.measuredBy(basis, strings));
    }

    public static Fragments ofBases(List<PauliString> strings, int terms, List<Fragment> list) {
        Map<PauliString, BitSet> byBasis = new HashMap<>();
        IntStream.range(0, list.size())
                .forEach(k -> byBasis.computeIfAbsent(list.get(k).label(), unused -> new BitSet())
                        .set(k));
        return new Fragments(strings, terms, list, false, basis -> byBasis.getOrDefault(basis, new BitSet()));
    }

    public BitSet readIn(PauliString basis) {
        return reading.apply(basis);
    }

    /** By string, the share of the shots that measure it. */
    public double[] zeta() {
        double[] zeta = new double[strings.size()];
        for (Fragment fragment : list) {
            for (int member : fragment.members()) {
                zeta[member] += fragment.share();
            }
        }
        return zeta;
    }

    /** The terms that no shot measures. */
    public int[] unmeasured() {
        double[] zeta = zeta();
        return IntStream.range(0, terms).filter(term -> zeta[term] == 0).toArray();
    }

    /** What a basis with this share adds to the energy, as one fragment. */
    public Fragment partOf(PauliString basis, double share) {
        List<Fragment> read = readIn(basis).stream().mapToObj(list::get).toList();
        return new Fragment(
                basis,
                share,
                read.stream()
                        .flatMapToInt(each -> Arrays.stream(each.members()))
                        .toArray(),
                read.stream()
                        .flatMapToDouble(
                                each -> Arrays.stream(each.coefficients()).map(part -> part * (share / each.share())))
                        .toArray(),
                0,
                0);
    }
}
