package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.DrawnCounts;
import org.pauliscope.state.MixedState;
import org.pauliscope.state.OutcomeSampler;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/**
 * The exact variance per shot of one estimator on one state and device: Σ αP αQ ζ(P∨Q) / (ζ(P) ζ(Q)) × m(P, Q), where m is ⟨PQ⟩
 * for the weighted estimator, which then loses the squared mean, and the covariance for the averaged one.
 */
public final class Variance {

    final Moments moments;
    private final PairTable table;
    private final Device device;
    private final Estimator estimator;
    private final int terms;
    private final int[] unionOf;
    private final List<Note> notes;

    /** On a perfect device. */
    public Variance(PairTable table, Estimator estimator) {
        this(table, estimator, Device.PERFECT, List.of());
    }

    Variance(PairTable table, Estimator estimator, Device device, List<Note> notes) {
        this(table, estimator, device, new Moments(table, device), notes);
    }

    private Variance(PairTable table, Estimator estimator, Device device, Moments moments, List<Note> notes) {
        this.notes = notes;
        this.device = device;
        this.moments = moments;
        this.table = table;
        this.estimator = estimator;
        this.terms = table.coefficients.length;
        this.unionOf = table.unions.places();
    }

    /** For the released calls that take a table. */
    static Variance ideal(PairTable table) {
        return new Variance(table, Estimator.AVERAGED);
    }

    /** Of the state alone, whatever the device. */
    public PairTable table() {
        return table;
    }

    public Estimator estimator() {
        return estimator;
    }

    /** Those that hold, with any state that had to stand in for the one asked for. */
    public Conditions conditions() {
        return new Conditions(table.state().choice(), estimator, device);
    }

    /** What the user should know before trusting values under these conditions. */
    public List<String> notes() {
        return Note.texts(remarks());
    }

    /** The notes as values. */
    @API(status = INTERNAL)
    public List<Note> remarks() {
        List<Note> all = new ArrayList<>(notes);
        double shift = measuredEnergy() - table.measuredEnergy();
        if (shift != 0) {
            all.add(Note.caveat(String.format(
                            Locale.ROOT,
                            "Mixing shifts the energy by %+.3g from the state's own. Errors leave that out, and no number of shots takes it back.",
                            shift)
                    .replace("by -", "by −")));
        }
        if (device.leans()) {
            all.add(Note.caveat("Variances are approximate, since 0s and 1s are misread unequally often."));
        }
        return all;
    }

    @API(status = INTERNAL)
    public Variance noting(Note first) {
        return new Variance(
                table,
                estimator,
                device,
                moments,
                Stream.concat(Stream.of(first), notes.stream()).toList());
    }

    /** The same moments, read by another estimator. */
    @API(status = INTERNAL)
    public Variance under(Estimator other) {
        return other == estimator ? this : new Variance(table, other, device, moments, notes);
    }

    /** The same state and estimator on another device. It takes no time. */
    @API(status = INTERNAL)
    public Variance on(Device other) {
        return other.equals(device) ? this : new Variance(table, estimator, other, notes);
    }

    @API(status = INTERNAL)
    public Device device() {
        return device;
    }

    /** ⟨P⟩ of a term on what the device prepares. */
    @API(status = INTERNAL)
    public double mean(int term) {
        return moments.means[term];
    }

    /** ⟨PP⟩ of a term's corrected outcomes. */
    @API(status = INTERNAL)
    public double square(int term) {
        return moments.squares[term];
    }

    /** ⟨H⟩ of what the device prepares, with the constant. */
    @API(status = INTERNAL)
    public double energy() {
        return table.hamiltonian().constant() + measuredEnergy();
    }

    /** Likewise, without the constant. */
    @API(status = INTERNAL)
    public double measuredEnergy() {
        return moments.noise.mean(table.measuredEnergy());
    }

    /** A source of outcomes under these conditions, for one thread. */
    @API(status = INTERNAL)
    public OutcomeSampler sampler() {
        OutcomeSampler ideal = OutcomeSampler.of(table.state());
        return device.isPerfect() ? ideal : new NoisySampler(ideal, device);
    }

    /** Likewise for many shots in one basis, which are drawn at once. */
    @API(status = INTERNAL)
    public DrawnCounts counts(PauliString basis, long shots, DrawnCounts.Simulation simulation) {
        long mixed = simulation.share(shots, device.mixing());
        DrawnCounts counts = DrawnCounts.of(table.state(), basis, shots - mixed, simulation);
        counts.take(DrawnCounts.of(new MixedState(), basis, mixed, simulation));
        counts.misread(device, basis.length());
        return counts;
    }

    public Evaluation of(Diagram diagram, Progress progress) {
        return fromZeta(diagram, zeta(diagram, progress));
    }

    /** Only a noisy device is likely to change next, so only then is ζ worth its memory. */
    private double[] zeta(Diagram diagram, Progress progress) {
        return device.isPerfect() ? table.unions.zeta(diagram, progress) : table.recentZeta.of(diagram, progress);
    }

    /** One term's entries in the double sum, its own first. Less α⟨P⟩⟨H⟩ under the weighted estimator, they are its contribution. */
    public List<PairPart> row(Diagram diagram, int term, Progress progress) {
        double[] zeta = zeta(diagram, progress);
        List<PairPart> parts = new ArrayList<>(List.of(part(term, term, 1 / zeta[term], ownMoment(term))));
        for (int p = 0; p <= term; p++) {
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = table.partner[pair];
                if (p == term || q == term) {
                    parts.add(part(
                            term,
                            p + q - term,
                            zeta[unionOf[pair]] / zeta[p] / zeta[q],
                            moments.products()[pair] - subtractedMean(p) * moments.means[q]));
                }
            }
        }
        return parts;
    }

    /** Those that are not 0, each term's own first. */
    @API(status = INTERNAL)
    public List<PairFactor> pairFactors() {
        List<PairFactor> factors = new ArrayList<>();
        double[] alpha = table.coefficients;
        double[] product = moments.products();
        for (int p = 0; p < terms; p++) {
            factors.add(new PairFactor(p, p, alpha[p] * alpha[p] * ownMoment(p)));
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = table.partner[pair];
                factors.add(new PairFactor(
                        p, q, 2 * alpha[p] * alpha[q] * (product[pair] - subtractedMean(p) * moments.means[q])));
            }
        }
        factors.removeIf(pair -> pair.factor() == 0);
        return factors;
    }

    private PairPart part(int term, int partner, double overlap, double moment) {
        return new PairPart(
                partner, overlap, moment, table.coefficients[term] * table.coefficients[partner] * overlap * moment);
    }

    /** By letter, how far the variance would fall if that qubit alone were read rightly. */
    double[] misreading(Diagram diagram, Progress progress) {
        double[] zeta = zeta(diagram, progress);
        double[] scaled = scaledCoefficients(zeta);
        double[] product = moments.products();
        double[] byLetter = new double[diagram.qubits()];
        for (int p = 0; p < terms; p++) {
            moments.noise.blame(p, p, table.coefficients[p] * scaled[p] * moments.squares[p], byLetter);
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = table.partner[pair];
                moments.noise.blame(p, q, 2 * scaled[p] * zeta[unionOf[pair]] * scaled[q] * product[pair], byLetter);
            }
        }
        return byLetter;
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

    /** By edge number, the parts of the bases that take the edge. They are those of {@link VarianceSources}, without listing a basis. */
    double[] byEdge(Diagram diagram, Progress progress) {
        double energy = estimator == Estimator.WEIGHTED ? measuredEnergy() : 0;
        // With the coefficients held still the variance is linear in every ζ, and each ζ in every weight.
        double[] parts = table.unions
                .slope(
                        diagram,
                        zeta -> {
                            double[] scaled = scaledCoefficients(zeta);
                            double[] product = moments.products();
                            double[] factors = new double[zeta.length];
                            for (int p = 0; p < terms; p++) {
                                factors[p] += scaled[p] * (scaled[p] * ownMoment(p) - 2 * energy * moments.means[p]);
                                for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                                    int q = table.partner[pair];
                                    factors[unionOf[pair]] += 2
                                            * scaled[p]
                                            * scaled[q]
                                            * (product[pair] - subtractedMean(p) * moments.means[q]);
                                }
                            }
                            return factors;
                        },
                        progress)
                .gradient();
        double[] flow = Walks.flow(diagram);
        Arrays.setAll(parts, edge -> Math.max(0, diagram.weight(edge) * parts[edge] + energy * energy * flow[edge]));
        return parts;
    }

    /** The variance's derivative by each ζ. */
    private double[] byZeta(double[] zeta) {
        double[] scaled = scaledCoefficients(zeta);
        double[] crossTerms = crossTerms(scaled, zeta);
        double[] product = moments.products();
        double[] adjoint = new double[zeta.length];
        for (int p = 0; p < terms; p++) {
            adjoint[p] -= (table.coefficients[p] * scaled[p] * ownMoment(p) + 2 * crossTerms[p]) / zeta[p];
            double mean = subtractedMean(p);
            for (int pair = table.pairStart[p]; pair < table.pairStart[p + 1]; pair++) {
                int q = table.partner[pair];
                adjoint[unionOf[pair]] += 2 * scaled[p] * scaled[q] * (product[pair] - mean * moments.means[q]);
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
        double[] rows = crossTerms(scaled, zeta);
        Arrays.setAll(rows, p -> rows[p] + table.coefficients[p] * scaled[p] * ownMoment(p));
        return evaluation(rows, zeta, uncovered);
    }

    /** {@code rows} holds each term's row of the double sum, before any squared mean is taken off. */
    Evaluation evaluation(double[] rows, double[] zeta, int[] uncovered) {
        double[] contributions = new double[terms];
        double energy = estimator == Estimator.WEIGHTED ? measuredEnergy() : 0;
        double variance = 0;
        double cost = 0;
        for (int p = 0; p < terms; p++) {
            contributions[p] = rows[p] - table.coefficients[p] * moments.means[p] * energy;
            variance += contributions[p];
            cost += table.coefficients[p] * (table.coefficients[p] / zeta[p]) * moments.squares[p];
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
        double[] product = moments.products();
        double[] means = moments.means;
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
        return estimator == Estimator.AVERAGED ? moments.means[term] : 0;
    }

    private double ownMoment(int term) {
        return moments.squares[term] - subtractedMean(term) * moments.means[term];
    }
}
