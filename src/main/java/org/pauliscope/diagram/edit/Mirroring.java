package org.pauliscope.diagram.edit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.diagram.Walks;
import org.pauliscope.pauli.Term;

/** Turns a diagram upside down. */
@API(status = INTERNAL)
public final class Mirroring {
    private static final int MOST_PATHS = 100_000;

    private Mirroring() {}

    /** The diagram that draws each mirrored basis as often, or nothing when there are too many paths to list. */
    public static Optional<Diagram> of(Diagram diagram) {
        int qubits = diagram.qubits();
        if (diagram.vertexCount() == qubits + 1) {
            return Optional.of(Diagram.product(IntStream.range(0, qubits)
                    .mapToObj(k -> Arrays.copyOfRange(diagram.weights(), 4 * (qubits - 1 - k) + 1, 4 * (qubits - k)))
                    .toArray(double[][]::new)));
        }
        if (diagram.pathCount().compareTo(BigInteger.valueOf(MOST_PATHS)) > 0) {
            return Optional.empty();
        }
        List<Term> bases = Walks.likeliest(diagram, MOST_PATHS).stream()
                .map(path -> new Term(path.basis().mirrored(), path.probability()))
                .toList();
        return bases.stream().allMatch(basis -> basis.coefficient() > 0)
                ? Optional.of(Mixture.of(qubits, bases))
                : Optional.empty();
    }
}
