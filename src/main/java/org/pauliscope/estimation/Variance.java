package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.state.OutcomeSampler;
import org.pauliscope.task.Progress;

/**
 * The exact variance per shot of one estimator on one state: Σ αP αQ ζ(P∨Q) / (ζ(P) ζ(Q)) × m(P, Q), where m is ⟨PQ⟩
 * for the weighted estimator, which then loses the squared mean, and the covariance for the averaged one.
 */
public final class Variance {
    private final PairTable table;
    private final Estimator estimator;
    private final int terms;
    private final int[] unionOf;
    private final List<String> notes;

    public Variance(PairTable table, Estimator estimator) {
        this(table, estimator, List.of());
    }

    Variance(PairTable table, Estimator estimator, List<String> notes) {
        this.notes = notes;
        this.table = table;
        this.estimator = estimator;
        this.terms = table.coefficients.length;
        this.unionOf = table.unions.places();
    }

    public PairTable table() {
        return table;
    }

    public Estimator estimator() {
        return estimator;
    }

    /** Those that hold, with any state that had to stand in for the one asked for. */
    public Conditions conditions() {
        return new Conditions(table.state().choice(), estimator);
    }

    /** What the user should know before trusting figures under these conditions. */
    public List<String> notes() {
        return notes;
    }

    @API(status = INTERNAL)
    public Variance noting(String first) {
        return new Variance(
                table,
                estimator,
                Stream.concat(Stream.of(first), notes.stream()).toList());
    }

    /** The same moments, read by another estimator. */
    @API(status = INTERNAL)
    public Variance under(Estimator other) {
        return other == estimator ? this : new Variance(table, other, notes);
    }

    /** A source of outcomes under these conditions, for one thread. */
    @API(status = INTERNAL)
    public OutcomeSampler sampler() {
        return OutcomeSampler.of(table.state());
    }

    public Evaluation of(Diagram diagram, Progress progress) {
        return fromZeta(diagram, table.unions.zeta(diagram, progress));
    }

    /** One term's entries in the double sum, its own first. Less α⟨P⟩⟨H⟩ under the weighted estimator, they are its contribution. */
    public List<PairPart> row(Diagram diagram, int term, Progress progress) {
        double[] zeta = table.unions.zeta(diagram, progress);
        List<PairPart> parts = new ArrayList<>(List.of(part(term, term, 1 / zeta[term], ownMoment(term))));
        for (int p = 0; p <= term; p++) {
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = table.partner[pair];
                if (p == term || q == term) {
                    parts.add(part(
                            term,
                            p + q - term,
                            zeta[unionOf[pair]] / zeta[p] / zeta[q],
                            table.product[pair] - subtractedMean(p) * table.means[q]));
                }
            }
        }
        return parts;
    }

    private PairPart part(int term, int partner, double overlap, double moment) {
        return new PairPart(
                partner, overlap, moment, table.coefficients[term] * table.coefficients[partner] * overlap * moment);
    }

    /** The variance when a term counts only in its own group. */
    public Evaluation of(Grouping grouping) {
        return new FragmentVariance(grouping.fragments(table.hamiltonian()), this, Progress.NONE).evaluation();
    }

    /** The variance's derivative by each edge's weight, with the other weights held still. Terms must be covered. */
    public double[] gradient(Diagram diagram, Progress progress) {
        return table.unions.slope(diagram, this::byZeta, progress).gradient();
    }

    /** {@link #of}, and {@link #gradient} into the given array, from one sweep. */
    public Evaluation withGradient(Diagram diagram, double[] gradient, Progress progress) {
        Unions.Slope slope = table.unions.slope(diagram, this::byZeta, progress);
        System.arraycopy(slope.gradient(), 0, gradient, 0, gradient.length);
        return fromZeta(diagram, slope.zeta());
    }

    /** The variance's derivative by each ζ. */
    private double[] byZeta(double[] zeta) {
        double[] scaled = scaledCoefficients(zeta);
        double[] crossTerms = crossTerms(scaled, zeta);
        double[] adjoint = new double[zeta.length];
        for (int p = 0; p < terms; p++) {
            adjoint[p] -= (table.coefficients[p] * scaled[p] * ownMoment(p) + 2 * crossTerms[p]) / zeta[p];
            double mean = subtractedMean(p);
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = table.partner[pair];
                adjoint[unionOf[pair]] += 2 * scaled[p] * scaled[q] * (table.product[pair] - mean * table.means[q]);
            }
        }
        return adjoint;
    }

    /** {@code zeta} is for all the table's strings, on this diagram. */
    Evaluation fromZeta(Diagram diagram, double[] zeta) {
        int[] uncovered = IntStream.range(0, terms)
                .filter(p -> zeta[p] == 0)
                .filter(p -> !Walks.covers(
                        diagram, table.hamiltonian().terms().get(p).string()))
                .toArray();

        double[] scaled = scaledCoefficients(zeta);
        double[] moments = crossTerms(scaled, zeta);
        Arrays.setAll(moments, p -> moments[p] + table.coefficients[p] * scaled[p] * ownMoment(p));
        return evaluation(moments, zeta, uncovered);
    }

    /** {@code moments} holds each term's row of the double sum, before any squared mean is taken off. */
    Evaluation evaluation(double[] moments, double[] zeta, int[] uncovered) {
        double[] contributions = new double[terms];
        double energy = estimator == Estimator.WEIGHTED ? table.measuredEnergy() : 0;
        double variance = 0;
        double cost = 0;
        for (int p = 0; p < terms; p++) {
            contributions[p] = moments[p] - table.coefficients[p] * table.means[p] * energy;
            variance += contributions[p];
            cost += table.coefficients[p] * (table.coefficients[p] / zeta[p]);
        }
        if (uncovered.length > 0) {
            variance = Double.NaN;
            Arrays.fill(contributions, Double.NaN);
        } else if (!Double.isFinite(variance)) {
            variance = Double.POSITIVE_INFINITY;
        } else if (variance < 1e-13 * Math.min(cost, energy * energy)) {
            // What is left when the squared mean cancels the second moment is rounding.

            variance = 0;
        }
        return new Evaluation(variance, cost, Arrays.copyOf(zeta, terms), contributions, uncovered, conditions());
    }

    private double[] scaledCoefficients(double[] zeta) {
        double[] scaled = new double[terms];
        Arrays.setAll(scaled, p -> table.coefficients[p] / zeta[p]);
        return scaled;
    }

    /** Each term's sum over the other terms. */
    private double[] crossTerms(double[] scaled, double[] zeta) {
        int[] partner = table.partner;
        double[] product = table.product;
        double[] means = table.means;
        double[] rows = new double[terms];
        for (int p = 0; p < terms; p++) {
            double mean = subtractedMean(p);
            double row = 0;
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = partner[pair];
                double value = scaled[p] * zeta[unionOf[pair]] * scaled[q] * (product[pair] - mean * means[q]);
                row += value;
                rows[q] += value;
            }
            rows[p] += row;
        }
        return rows;
    }

    private double subtractedMean(int term) {
        return estimator == Estimator.AVERAGED ? table.means[term] : 0;
    }

    private double ownMoment(int term) {
        return 1 - subtractedMean(term) * table.means[term];
    }
}
