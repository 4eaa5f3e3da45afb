package org.pauliscope.figure.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Variance;
import org.pauliscope.estimation.VarianceSources;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/**
 * A diagram's bases as rows, each with its share of the shots and its part of the variance.
 *
 * @param rest the bases that are too many to list, if there are any
 * @param scores absent until they are known. During an edit they may be those of an earlier diagram
 */
@API(status = INTERNAL)
public record BasisMap(
        Diagram diagram,
        List<Walks.Path> rows,
        @Nullable Rest rest,
        @Nullable Scores scores) {
    private static final int MOST_ROWS = 20_000;
    private static final int MOST_CELLS = 400_000;

    /** Where not all can be listed, a row must be about a pixel tall to be worth more than its place in the band. */
    private static final double LEAST_SHARE = 0.002;

    /** {@code letters} holds, by qubit and letter code, the probability among these bases. */
    public record Rest(double count, double share, double[][] letters) {}

    /**
     * The variance, and where it comes from.
     *
     * @param parts of the variance itself, by basis; empty where it is not finite
     * @param split each basis's own coefficients, where they are split
     */
    public record Scores(
            Diagram diagram,
            Evaluation evaluation,
            Map<PauliString, Double> parts,
            @Nullable Fragments split) {}

    /** Likeliest first. */
    public static BasisMap of(Diagram diagram) {
        int most = Math.min(MOST_ROWS, MOST_CELLS / diagram.qubits());
        if (diagram.pathCount().compareTo(BigInteger.valueOf(most)) <= 0) {
            return new BasisMap(diagram, Walks.likeliest(diagram, most), null, null);
        }
        return withRest(
                diagram,
                Walks.likeliest(diagram, 1).get(0).probability() < LEAST_SHARE
                        ? List.of()
                        : Walks.likeliest(diagram, Math.min(most, (int) (1 / LEAST_SHARE))).stream()
                                .filter(row -> row.probability() >= LEAST_SHARE)
                                .toList(),
                null);
    }

    private static BasisMap withRest(Diagram diagram, List<Walks.Path> rows, @Nullable Scores scores) {
        double[][] letters = new double[diagram.qubits()][4];
        double[] flow = Walks.flow(diagram);
        for (int edge : diagram.edges()) {
            letters[diagram.level(Diagram.source(edge))][edge & 3] += flow[edge];
        }
        double share = 1 - rows.stream().mapToDouble(Walks.Path::probability).sum();
        for (int k = 0; k < letters.length; k++) {
            for (Walks.Path row : rows) {
                letters[k][row.basis().code(k)] -= row.probability();
            }
            double[] left = letters[k];
            Arrays.setAll(left, code -> share > 0 ? Math.max(0, left[code]) / share : 0);
        }
        return new BasisMap(
                diagram,
                rows,
                new Rest(diagram.pathCount().doubleValue() - rows.size(), Math.max(0, share), letters),
                scores);
    }

    /** The scheme is the diagram's own, and the evaluation that of the scheme as it is drawn. */
    public BasisMap scored(Scheme scheme, Variance variance, Evaluation evaluation, Progress progress) {
        if (!(evaluation.variance() > 0 && Double.isFinite(evaluation.variance()))) {
            return with(new Scores(diagram, evaluation, Map.of(), null));
        }
        VarianceSources sources = VarianceSources.of(diagram, scheme.ungrouped().rule(), variance, progress);
        double[] parts = sources.byBasis(rows, progress);
        return with(new Scores(
                diagram,
                evaluation,
                IntStream.range(0, parts.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> rows.get(k).basis(), k -> parts[k])),
                sources.fragments().whole() ? null : sources.fragments()));
    }

    public BasisMap with(@Nullable Scores others) {
        return new BasisMap(diagram, rows, rest, others);
    }

    public BasisMap sorted(RowOrder order) {
        return new BasisMap(diagram, order.sorted(rows, this::part), rest, scores);
    }

    /** The same rows in the same order, for a diagram that has the same paths. Rows then keep still during a drag. */
    public BasisMap reweighted(Diagram changed) {
        List<Walks.Path> weighed = rows.stream()
                .map(row -> new Walks.Path(row.basis(), Walks.probability(changed, row.basis())))
                .toList();
        return rest == null ? new BasisMap(changed, weighed, null, scores) : withRest(changed, weighed, scores);
    }

    /** Whether there is a variance to divide among the rows. */
    public boolean hasParts() {
        return scores != null
                && scores.evaluation().variance() > 0
                && Double.isFinite(scores.evaluation().variance());
    }

    public boolean isStale() {
        return scores == null || !scores.diagram().isSameAs(diagram);
    }

    /** As a share of the variance. */
    public double part(PauliString basis) {
        return scores == null || !hasParts()
                ? 0
                : scores.parts().getOrDefault(basis, 0.0) / scores.evaluation().variance();
    }

    /** What the rows leave of the variance. */
    public double restPart() {
        return rest == null || !hasParts()
                ? 0
                : Math.max(
                        0,
                        1 - rows.stream().mapToDouble(row -> part(row.basis())).sum());
    }

    /** By basis, the parts of a string's coefficient. Empty unless they are split. */
    public Map<PauliString, Double> coefficientsOf(PauliString string) {
        Fragments split = scores == null ? null : scores.split();
        Map<PauliString, Double> coefficients = new HashMap<>();
        if (split != null) {
            int index = split.strings().indexOf(string);
            for (Fragments.Fragment own : split.list()) {
                IntStream.range(0, own.members().length)
                        .filter(i -> own.members()[i] == index)
                        .forEach(i -> coefficients.put(own.label(), own.coefficients()[i]));
            }
        }
        return coefficients;
    }
}
