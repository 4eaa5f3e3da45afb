package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;

/** Shares whole shots among bases in proportion to given weights. */
@API(status = INTERNAL)
public final class Apportioning {
    private static final int MOST_PATHS = 20_000;

    private Apportioning() {}

    /** The diagram's likeliest paths, as often as it draws them. */
    public static Schedule of(Hamiltonian hamiltonian, Diagram diagram, long shots, int maxCircuits) {
        return of(hamiltonian, Walks.likeliest(diagram, Math.min(maxCircuits, MOST_PATHS)), shots);
    }

    /** Each term that can be gets one shot first, likeliest bases first, and the rest go by largest remainder. */
    public static Schedule of(Hamiltonian hamiltonian, List<Walks.Path> paths, long shots) {
        double total = paths.stream().mapToDouble(Walks.Path::probability).sum();
        double[] quotas = paths.stream()
                .mapToDouble(path -> total > 0 ? shots * (path.probability() / total) : shots / (double) paths.size())
                .toArray();
        long[] given = new long[quotas.length];
        CompatibilityIndex index = new CompatibilityIndex(hamiltonian.qubits(), hamiltonian.strings());
        long left = shots;
        for (int b = 0; b < given.length && left > shots / 2; b++) {
            BitSet fresh = index.compatibleWith(paths.get(b).basis());
            fresh.stream().forEach(index::remove);
            given[b] = fresh.isEmpty() ? 0 : 1;
            left -= given[b];
        }
        double wanting = IntStream.range(0, given.length)
                .mapToDouble(b -> Math.max(0, quotas[b] - given[b]))
                .sum();
        double[] remainders = new double[given.length];
        long pool = left;
        for (int b = 0; b < given.length && wanting > 0; b++) {
            double due = pool * (Math.max(0, quotas[b] - given[b]) / wanting);
            long whole = Math.min(left, (long) due);
            remainders[b] = due - (double) whole;
            given[b] += whole;
            left -= whole;
        }
        List<Integer> order = IntStream.range(0, given.length)
                .boxed()
                .sorted(Comparator.comparingDouble(b -> -remainders[b]))
                .toList();
        for (int i = 0; i < left; i++) {
            given[order.get(i % order.size())]++;
        }
        Map<PauliString, Long> result = new LinkedHashMap<>();
        IntStream.range(0, given.length)
                .filter(b -> given[b] > 0)
                .forEach(b -> result.merge(paths.get(b).basis(), given[b], Long::sum));
        return new Schedule(result);
    }
}
