package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pauliscope.figure.Numbers.brief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Run;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;
import org.pauliscope.usecase.Formula.Part;

/** Takes the engine's figures apart, for one Hamiltonian, state and estimator. */
@API(status = INTERNAL)
public final class Formulas {
    private static final int PATHS_SHOWN = 40;
    private final Variance variance;
    private final PairTable table;
    private final List<Term> terms;
    private final QubitNames names;
    private final boolean weighted;
    private final double measuredEnergy;

    public Formulas(Variance variance, QubitNames names) {
        this.variance = variance;
        this.names = names;
        table = variance.table();
        terms = table.hamiltonian().terms();
        weighted = variance.estimator() == Estimator.WEIGHTED;
        measuredEnergy = table.measuredEnergy();
    }

    /** The shots for a precision as the window shows them: rounded up to three digits. */
    public static double roundedShots(Evaluation evaluation, double precision) {
        double count = evaluation.shotsFor(precision);
        return Double.isFinite(count)
                ? new BigDecimal(count)
                        .round(new MathContext(3, RoundingMode.UP))
                        .doubleValue()
                : count;
    }

    public Formula zeta(Diagram diagram, int term) {
        PauliString string = terms.get(term).string();
        double[] flow = Walks.flowCovering(diagram, string);
        double total = Arrays.stream(flow, 0, 4).sum();
        double[] covering = diagram.weights();
        Arrays.setAll(covering, edge -> flow[edge] > 0 ? covering[edge] : 0);
        List<Walks.Path> paths =
                total == 0 ? List.of() : Walks.likeliest(diagram.withWeights(covering), PATHS_SHOWN + 1);
        List<Part> parts = paths.stream()
                .limit(PATHS_SHOWN)
                .map(path -> new Part(
                        path.basis(), names.label(path.basis()), product(diagram, path.basis()), path.probability()))
                .toList();
        Formula formula = new Formula(
                "ζ of " + label(term) + " = " + brief(total),
                "the sum over the paths that cover it",
                total == 0
                        ? "No path covers this term."
                        : "A path covers the term if it has the term's letter wherever that is not I. Its probability is the product of its weights.",
                total,
                parts);
        return paths.size() <= PATHS_SHOWN
                ? formula
                : formula.with(new Part(
                        null,
                        "Less likely paths",
                        "",
                        total - parts.stream().mapToDouble(Part::value).sum()));
    }

    private static String product(Diagram diagram, PauliString basis) {
        String factors = Arrays.stream(Walks.spelling(diagram, basis))
                .mapToDouble(diagram::weight)
                .filter(weight -> weight != 1)
                .mapToObj(Numbers::weight)
                .collect(Collectors.joining(" × "));
        return factors.isEmpty() ? "every weight is 1" : factors;
    }

    public Formula share(Diagram diagram, int term, Progress progress) {
        Evaluation evaluation = variance.of(diagram, progress);
        double total = evaluation.contributions()[term];
        Stream<Part> pairs = variance.row(diagram, term, progress).stream()
                .filter(pair -> pair.value() != 0)
                .map(pair -> part(
                        pair.partner(),
                        product(alpha(term), alpha(pair.partner()), pair.overlap(), pair.moment()),
                        pair.value()));
        Stream<Part> mean = weighted
                ? Stream.of(new Part(
                        null,
                        "Less its part of the squared energy",
                        "−" + product(alpha(term), table.mean(term), measuredEnergy),
                        meanPart(term)))
                : Stream.of();
        return new Formula(
                label(term) + " gives " + brief(total) + ", or " + Numbers.percent(total / evaluation.variance()),
                weighted ? "each line: α × its α × g × ⟨PQ⟩" : "each line: α × its α × g × (⟨PQ⟩ − ⟨P⟩⟨Q⟩)",
                "P is this term, and each line is a term Q that is read in the same shots, or P itself. ⟨\u00a0⟩ is a mean on the state. The factor g is ζ(both)\u00a0÷\u00a0ζ(P)\u00a0÷\u00a0ζ(Q). A line is negative where two terms' noise cancels.",
                total,
                Formula.largestFirst(Stream.concat(pairs, mean)));
    }

    public Formula variance(Evaluation evaluation) {
        double own = IntStream.range(0, terms.size())
                .mapToDouble(term -> ownPart(evaluation, term))
                .sum();
        double mean = weighted ? -measuredEnergy * measuredEnergy : 0;
        return new Formula(
                "Variance = " + brief(evaluation.variance()),
                threeParts(own, evaluation.variance(), mean),
                "Own: " + (weighted ? "α²/ζ" : "α² (1 − ⟨P⟩²)/ζ")
                        + ", large for a term that is seldom measured. Shared: terms read in one shot add their noise, or cancel it, so a part can be negative."
                        + (weighted
                                ? " E²: less the square of " + brief(measuredEnergy)
                                        + ", the energy without its constant."
                                : "")
                        + " Click a term for its pairs.",
                evaluation.variance(),
                byTerm(term -> part(
                        term,
                        threeParts(ownPart(evaluation, term), evaluation.contributions()[term], meanPart(term)),
                        evaluation.contributions()[term])));
    }

    private String threeParts(double own, double total, double mean) {
        double shared = total - own - mean;
        return brief(own) + " own" + signed(Math.abs(shared) < 1e-12 * own ? 0 : shared) + " shared"
                + (weighted ? signed(mean) + " for E²" : "");
    }

    private double ownPart(Evaluation evaluation, int term) {
        return alpha(term)
                * alpha(term)
                / evaluation.zeta()[term]
                * (weighted ? 1 : 1 - table.mean(term) * table.mean(term));
    }

    private double meanPart(int term) {
        return weighted ? -alpha(term) * table.mean(term) * measuredEnergy : 0;
    }

    public Formula cost(Evaluation evaluation) {
        double[] zeta = evaluation.zeta();
        return new Formula(
                "Diagonal cost = " + brief(evaluation.cost()),
                "Σ α² ÷ ζ",
                "The variance if every outcome were a coin toss. It needs no state. Click a term for its ζ.",
                evaluation.cost(),
                byTerm(term -> part(
                        term,
                        brief(Math.abs(alpha(term))) + "² ÷ " + brief(zeta[term]),
                        alpha(term) * alpha(term) / zeta[term])));
    }

    public Formula shots(Evaluation evaluation, double precision) {
        double shown = roundedShots(evaluation, precision);
        double squared = precision * precision;
        String divisor = " ÷ " + Numbers.trimmed(precision) + "²";
        return new Formula(
                        Numbers.count(shown, "shot"),
                        "variance ÷ error² = " + brief(evaluation.variance()) + divisor,
                        "After N shots the error is √(variance / N). Each term costs shots by its part of the variance, or saves some if it cancels the noise of others.",
                        shown,
                        byTerm(term -> part(
                                term,
                                brief(evaluation.contributions()[term]) + divisor,
                                evaluation.contributions()[term] / squared)))
                .with(new Part(null, "Rounding up", "", shown - evaluation.variance() / squared));
    }

    /** The lab's running estimate. */
    public Formula estimate(Run run) {
        double total = run.energy(variance.estimator());
        Part constant = new Part(
                null,
                "The constant",
                "known, and never measured",
                table.hamiltonian().constant());
        List<Term> byPath = run.fragmentEstimates(variance.estimator());
        if (!byPath.isEmpty()) {
            return new Formula(
                    "Estimate = " + Numbers.fixed(total, 4),
                    "constant + the estimate of each path's fragment",
                    weighted
                            ? "A fragment's values are added up and divided by the shots that its path could expect."
                            : "A fragment counts with the mean of its values, or until it has a shot with its mean on the guess.",
                    total,
                    Formula.largestFirst(Stream.concat(
                            Stream.of(constant),
                            byPath.stream()
                                    .filter(path -> path.coefficient() != 0)
                                    .map(path -> new Part(
                                            path.string(), names.label(path.string()), "", path.coefficient())))));
        }
        Stream<Part> measured = IntStream.range(0, terms.size())
                .filter(term -> run.count(term) > 0)
                .mapToObj(term -> part(
                        term,
                        product(alpha(term)) + " × " + factor(Numbers.fixed(run.mean(term) * run.count(term), 0))
                                + " ÷ "
                                + (weighted
                                        ? "(" + run.shots() + " × " + brief(run.zeta(term)) + ")"
                                        : run.count(term)),
                        alpha(term) * run.estimate(term, variance.estimator())));
        return new Formula(
                "Estimate = " + Numbers.fixed(total, 4),
                "constant + Σ α × sum of values ÷ " + (weighted ? "(shots × ζ)" : "its shots"),
                weighted
                        ? "Each sum is divided by the shots that the term could expect."
                        : "Each sum is divided by the shots that the term got.",
                total,
                Formula.largestFirst(Stream.concat(measured, Stream.of(constant))));
    }

    private List<Part> byTerm(IntFunction<Part> part) {
        return Formula.largestFirst(IntStream.range(0, terms.size()).mapToObj(part));
    }

    private Part part(int term, String working, double value) {
        return new Part(terms.get(term).string(), label(term), working, value);
    }

    private String label(int term) {
        return names.label(terms.get(term).string());
    }

    private double alpha(int term) {
        return terms.get(term).coefficient();
    }

    private static String product(double... factors) {
        return Arrays.stream(factors).mapToObj(value -> factor(brief(value))).collect(Collectors.joining(" × "));
    }

    private static String factor(String number) {
        return number.startsWith("−") ? "(" + number + ")" : number;
    }

    private static String signed(double value) {
        return (value < 0 ? " − " : " + ") + brief(Math.abs(value));
    }
}
