package org.pauliscope.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.pauliscope.estimation.Fragments.Fragment;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** For sums of compatible strings on one state: the covariance of each string with its whole sum. For one thread. */
final class Covariances {
    /** Products that the table lacks are found for about this many pairs at a time, which bounds the memory. */
    private static final int BATCH_PAIRS = 4_000_000;

    final double[] means;

    private final PairTable table;
    private final PackedStrings strings;
    private final Progress progress;

    /** The strings are the table's terms, and after them any ghosts. */
    Covariances(PairTable table, List<PauliString> strings, Progress progress) {
        this.table = table;
        this.strings = PackedStrings.of(table.hamiltonian().qubits(), strings);
        this.progress = progress;
        means = strings.size() == table.means.length
                ? table.means
                : table.state().expectations(this.strings, progress);
    }

    /** Tells {@code use} of each sum in turn, with its members' covariances. */
    void forEach(Iterator<Fragment> sums, BiConsumer<Fragment, double[]> use) {
        int[] place = new int[means.length];
        Arrays.fill(place, -1);
        while (sums.hasNext()) {
            if (means.length == table.means.length) {
                Fragment sum = sums.next();
                use.accept(sum, tabulated(sum, place));
            } else {
                nextBatch(sums, use);
            }
        }
    }

    private double[] ownParts(Fragment sum) {
        progress.report("Scoring the fragments", -1);
        double[] row = new double[sum.members().length];
        Arrays.setAll(row, i -> sum.coefficients()[i] * (1 - means[sum.members()[i]] * means[sum.members()[i]]));
        return row;
    }

    private void addPair(Fragment sum, int i, int j, double product, double[] row) {
        double covariance = product - means[sum.members()[i]] * means[sum.members()[j]];
        row[i] += sum.coefficients()[j] * covariance;
        row[j] += sum.coefficients()[i] * covariance;
    }

    /** {@code place} is scratch space, and holds -1 for every string. */
    private double[] tabulated(Fragment sum, int[] place) {
        int[] members = sum.members();
        double[] row = ownParts(sum);
        IntStream.range(0, members.length).forEach(i -> place[members[i]] = i);
        for (int i = 0; i < members.length; i++) {
            for (int pair = table.pairStart[members[i]]; pair < table.pairStart[members[i] + 1]; pair++) {
                if (place[table.partner[pair]] >= 0) {
                    addPair(sum, i, place[table.partner[pair]], table.product[pair], row);
                }
            }
        }
        Arrays.stream(members).forEach(member -> place[member] = -1);
        return row;
    }

    private void nextBatch(Iterator<Fragment> sums, BiConsumer<Fragment, double[]> use) {
        List<Fragment> batch = new ArrayList<>();
        PackedStrings products = new PackedStrings(strings.length());
        IntStream.Builder productOf = IntStream.builder();
        for (long words = 0; sums.hasNext() && words < BATCH_PAIRS; ) {
            progress.report("Scoring the fragments", -1);
            batch.add(sums.next());
            int[] members = batch.get(batch.size() - 1).members();
            for (int i = 0; i < members.length; i++) {
                for (int j = 0; j < i; j++) {
                    productOf.add(products.addProduct(strings, members[i], members[j]));
                }
                words += (long) i * PauliString.wordsFor(strings.length());
            }
        }
        double[] values = table.state().expectations(products, progress);
        PrimitiveIterator.OfInt pairs = productOf.build().iterator();
        for (Fragment sum : batch) {
            double[] row = ownParts(sum);
            for (int i = 0; i < row.length; i++) {
                for (int j = 0; j < i; j++) {
                    addPair(sum, i, j, values[pairs.nextInt()], row);
                }
            }
            use.accept(sum, row);
        }
    }
}
