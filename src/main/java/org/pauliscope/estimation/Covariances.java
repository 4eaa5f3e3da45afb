package org.pauliscope.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.NoisyMoments;
import org.pauliscope.estimation.Fragments.Fragment;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** For sums of compatible strings on one state and device: the covariance of each string with its whole sum. For one thread. */
final class Covariances {
    /** Products that the table lacks are found for about this many pairs at a time, and fewer of long strings, which bounds the memory. */
    private static final int BATCH_PAIRS = 4_000_000;

    final double[] means;

    private final PairTable table;
    private final PackedStrings strings;
    private final Progress progress;
    private final NoisyMoments noise;
    private final Moments moments;
    private double @Nullable [] blamed;

    /** The strings are the table's terms, and after them any ghosts. */
    Covariances(Variance variance, List<PauliString> strings, Progress progress) {
        table = variance.table();
        moments = variance.moments;
        noise = new NoisyMoments(variance.device(), table.hamiltonian().qubits(), strings);
        this.strings = PackedStrings.of(table.hamiltonian().qubits(), strings);
        this.progress = progress;
        means = strings.size() == table.means.length
                ? moments.means
                : Arrays.stream(table.state().expectations(this.strings, progress))
                        .map(noise::mean)
                        .toArray();
    }

    /** By letter, how far Σ Var(sum)/share would fall if that qubit alone were read rightly. */
    double[] misreading(List<Fragment> sums) {
        double[] byLetter = new double[strings.length()];
        blamed = byLetter;
        forEach(sums.iterator(), (sum, covariances) -> {});
        blamed = null;
        return byLetter;
    }

    /** Tells {@code use} of each sum in turn, with its members' covariances. */
    void forEach(Iterator<Fragment> sums, BiConsumer<Fragment, double[]> use) {
        if (means.length == table.means.length) {
            int[] place = new int[means.length];
            Arrays.fill(place, -1);
            sums.forEachRemaining(sum -> use.accept(sum, tabulated(sum, place)));
        } else {
            inBatches(sums, use);
        }
    }

    private double[] ownParts(Fragment sum) {
        progress.report("Scoring the fragments", -1);
        double[] row = new double[sum.members().length];
        for (int i = 0; i < row.length; i++) {
            int p = sum.members()[i];
            row[i] = sum.coefficients()[i] * (noise.square(p) - means[p] * means[p]);
            blame(sum, i, i, noise.square(p));
        }
        return row;
    }

    private void addPair(Fragment sum, int i, int j, double product, double[] row) {
        double covariance = product - means[sum.members()[i]] * means[sum.members()[j]];
        row[i] += sum.coefficients()[j] * covariance;
        row[j] += sum.coefficients()[i] * covariance;
        blame(sum, i, j, 2 * product);
    }

    private void blame(Fragment sum, int i, int j, double moment) {
        if (blamed != null) {
            noise.blame(
                    sum.members()[i],
                    sum.members()[j],
                    sum.coefficients()[i] * sum.coefficients()[j] * moment / sum.share(),
                    blamed);
        }
    }

    /** {@code place} is scratch space, and holds -1 for every string. */
    private double[] tabulated(Fragment sum, int[] place) {
        int[] members = sum.members();
        double[] product = moments.products();
        double[] row = ownParts(sum);
        for (int i = 0; i < members.length; i++) {
            place[members[i]] = i;
        }
        for (int i = 0; i < members.length; i++) {
            for (int pair = table.pairStart[members[i]]; pair < table.pairStart[members[i] + 1]; pair++) {
                if (place[table.partner[pair]] >= 0) {
                    addPair(sum, i, place[table.partner[pair]], product[pair], row);
                }
            }
        }
        for (int member : members) {
            place[member] = -1;
        }
        return row;
    }

    /** One long sum may fill many batches, so they are cut between members. */
    private void inBatches(Iterator<Fragment> sums, BiConsumer<Fragment, double[]> use) {
        int words = PauliString.wordsFor(strings.length());
        long mostPairs = words == 1 ? BATCH_PAIRS : BATCH_PAIRS / (16L * words);
        List<Members> batch = new ArrayList<>();
        long pairs = 0;
        while (sums.hasNext()) {
            Fragment sum = sums.next();
            double[] row = ownParts(sum);
            int from = 0;
            for (int i = 0; i < row.length; i++) {
                if (pairs >= mostPairs) {
                    batch.add(new Members(sum, from, i, row));
                    addPairs(batch, use);
                    batch.clear();
                    from = i;
                    pairs = 0;
                }
                pairs += i;
            }
            batch.add(new Members(sum, from, row.length, row));
        }
        addPairs(batch, use);
    }

    /** Some of a sum's members, each to be paired with all before it. {@code row} gathers the sum's covariances. */
    private record Members(Fragment sum, int from, int to, double[] row) {}

    private void addPairs(List<Members> batch, BiConsumer<Fragment, double[]> use) {
        PackedStrings products = new PackedStrings(strings.length());
        IntStream.Builder productOf = IntStream.builder();
        for (Members part : batch) {
            progress.report("Scoring the fragments", -1);
            int[] members = part.sum.members();
            for (int i = part.from; i < part.to; i++) {
                for (int j = 0; j < i; j++) {
                    productOf.add(products.addProduct(strings, members[i], members[j]));
                }
            }
        }
        double[] values = table.state().expectations(products, progress);
        PrimitiveIterator.OfInt pairs = productOf.build().iterator();
        for (Members part : batch) {
            int[] members = part.sum.members();
            for (int i = part.from; i < part.to; i++) {
                for (int j = 0; j < i; j++) {
                    addPair(part.sum, i, j, noise.product(members[i], members[j], values[pairs.nextInt()]), part.row);
                }
            }
            if (part.to == members.length) {
                use.accept(part.sum, part.row);
            }
        }
    }
}
