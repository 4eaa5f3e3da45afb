package org.pauliscope.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.MixedState;
import org.pauliscope.state.State;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * All that a variance needs of a Hamiltonian and a state, tabulated once: each term's ⟨P⟩, and for each compatible pair
 * P &lt; Q that can contribute, ⟨PQ⟩ and the union P∨Q.
 */
public final class PairTable {
    static final String ACTIVITY = "Tabulating pairs of terms";

    private static final int MOST_PAIRS = 40_000_000;

    /** From this many letters on, a chain's unions are quicker to do without. */
    private static final double MOST_LISTED_LETTERS = 5e7;

    final double[] coefficients;
    final double[] means;

    /** Term p's pairs run from pairStart[p] to pairStart[p + 1]. */
    final int[] pairStart;

    final int[] partner;
    final double[] product;

    final Unions unions;
    final RecentZeta recentZeta;

    private final Hamiltonian hamiltonian;
    private final State state;

    public PairTable(Hamiltonian hamiltonian, State state, Progress progress) {
        this.hamiltonian = hamiltonian;
        this.state = state;
        int count = hamiltonian.terms().size();
        IntFunction<BitSet> laterPartners = laterPartners(hamiltonian, state);
        pairStart = new int[count + 1];
        boolean local = LocalUnions.suit(hamiltonian);
        long listable = pairLimit(ListedUnions.bytesPerPair(hamiltonian.qubits()));
        long limit = local ? pairLimit(LocalUnions.BYTES_PER_PAIR) : listable;
        for (int p = 0; p < count; p++) {
            progress.report(ACTIVITY, -1);
            pairStart[p + 1] = pairStart[p] + laterPartners.apply(p).cardinality();
            if (pairStart[p + 1] > limit) {
                throw new TooLargeException(String.format(
                        Locale.ROOT,
                        "The variance on the %s needs more than the %,d pairs of terms that fit in memory.",
                        state.choice().description(),
                        limit));
            }
        }
        coefficients = hamiltonian.coefficients();
        partner = new int[pairStart[count]];

        product = new double[partner.length];
        PackedStrings strings = PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings());
        means = state.expectations(strings, progress);
        tabulateProducts(strings, laterPartners, listable, progress);
        unions = partner.length > listable
                        || (local && (double) partner.length * hamiltonian.qubits() > MOST_LISTED_LETTERS)
                ? new LocalUnions(hamiltonian, pairStart, partner)
                : new ListedUnions(hamiltonian, pairStart, partner, progress);
        recentZeta = new RecentZeta(unions);
    }

    /** @deprecated Call {@link Conditions#on}, whose result has the table and the notes. */
    @Deprecated
    public static PairTable withFallback(
            Hamiltonian hamiltonian, StateChoice choice, List<String> notes, Progress progress) {
        Variance variance = new Conditions(choice, Estimator.WEIGHTED).on(hamiltonian, progress);
        notes.addAll(variance.notes());
        return variance.table();
    }

    private static long pairLimit(long bytesPerPair) {
        return Math.min(MOST_PAIRS, Runtime.getRuntime().maxMemory() / bytesPerPair);
    }

    /** On a basis state only terms with equal flip masks are correlated, and on the mixed state none are. */
    private static IntFunction<BitSet> laterPartners(Hamiltonian hamiltonian, State state) {
        if (state instanceof MixedState) {
            return p -> new BitSet();
        }
        List<PauliString> strings = hamiltonian.strings();
        CompatibilityIndex index = new CompatibilityIndex(hamiltonian.qubits(), strings);
        List<List<Integer>> classOf = new ArrayList<>();
        Map<List<Long>, List<Integer>> classes = new HashMap<>();
        for (int p = 0; p < strings.size() && state instanceof BasisState; p++) {
            Long[] flip = new Long[PauliString.wordsFor(hamiltonian.qubits())];
            Arrays.setAll(flip, strings.get(p)::flipWord);
            classOf.add(classes.computeIfAbsent(List.of(flip), unused -> new ArrayList<>()));
            classOf.get(p).add(p);
        }
        return p -> {
            BitSet partners = new BitSet();
            if (state instanceof BasisState) {
                classOf.get(p).forEach(partners::set);
            } else {
                partners.set(0, strings.size());
            }
            partners.clear(0, p + 1);
            index.narrow(partners, strings.get(p));
            return partners;
        };
    }

    /** Products are spelt out for about {@code batch} pairs at a time, which bounds the memory. */
    private void tabulateProducts(
            PackedStrings terms, IntFunction<BitSet> laterPartners, long batch, Progress progress) {
        int[] productOf = new int[partner.length];
        for (int p = 0; p < terms.size(); ) {
            PackedStrings products = new PackedStrings(terms.length());
            int first = pairStart[p];
            int pair = first;
            for (; p < terms.size() && pair - first <= batch; p++) {
                progress.report(ACTIVITY, 0.5 * pair / Math.max(1, partner.length));
                BitSet partners = laterPartners.apply(p);
                for (int q = partners.nextSetBit(0); q >= 0; q = partners.nextSetBit(q + 1)) {
                    partner[pair] = q;
                    productOf[pair++] = products.addProduct(terms, p, q);
                }
            }
            double[] values = state.expectations(products, progress);
            for (int done = first; done < pair; done++) {
                product[done] = values[productOf[done]];
            }
        }
    }

    public Hamiltonian hamiltonian() {
        return hamiltonian;
    }

    public State state() {
        return state;
    }

    /** ⟨P⟩ of the term at this index. */
    public double mean(int term) {
        return means[term];
    }

    /** ⟨H⟩, with the constant. */
    public double energy() {
        return hamiltonian.constant() + measuredEnergy();
    }

    /** ⟨H⟩ without the constant, whose size would otherwise cost digits. */
    public double measuredEnergy() {
        double energy = 0;
        for (int p = 0; p < means.length; p++) {
            energy += coefficients[p] * means[p];
        }
        return energy;
    }
}
