package org.pauliscope.explanation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pauliscope.figure.Numbers.brief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.FragmentVariance;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Fragments.Fragment;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Run;
import org.pauliscope.experiment.Sums;
import org.pauliscope.explanation.Formula.Part;
import org.pauliscope.figure.Equation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/** Takes the engine's values apart, for one Hamiltonian under one set of conditions. */
@API(status = INTERNAL)
public final class Formulas {
    private static final int PATHS_SHOWN = 40;
    private static final String CONTRAST = " A qubit's f is 1 less its two readout errors.";

    private final Variance variance;
    private final PairTable table;
    private final List<Term> terms;
    private final QubitNames names;
    private final boolean weighted;
    private final boolean misreads;
    private final double measuredEnergy;

    public Formulas(Variance variance, QubitNames names) {
        this.variance = variance;
        this.names = names;
        table = variance.table();
        terms = table.hamiltonian().terms();
        weighted = variance.estimator() == Estimator.WEIGHTED;
        misreads = variance.device().misreads();
        measuredEnergy = variance.measuredEnergy();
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
                .map(path -> part(path.basis(), product(diagram, path.basis()), path.probability()))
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
        String factors = Walks.factors(diagram, basis).mapToObj(Numbers::weight).collect(Collectors.joining(" × "));
        return factors.isEmpty() ? "every weight is 1" : factors;
    }

    public Formula share(Scheme scheme, int term, Progress progress) {
        Fragments fragments = fragments(scheme, progress);
        Evaluation evaluation = scheme.evaluate(variance, progress);
        double total = evaluation.contributions()[term];
        Stream<Part> lines = fragments.whole()
                ? variance.row(scheme.diagram(), term, progress).stream()
                        .filter(pair -> pair.value() != 0)
                        .map(pair -> part(
                                pair.partner(),
                                product(alpha(term), alpha(pair.partner()), pair.overlap(), pair.moment()),
                                pair.value()))
                : noiseByPath(fragments, term, progress);
        Stream<Part> mean = weighted
                ? Stream.of(new Part(
                        null,
                        "Less its part of the squared energy",
                        "−" + product(alpha(term), variance.mean(term), measuredEnergy),
                        -alpha(term) * variance.mean(term) * measuredEnergy))
                : Stream.of();
        return new Formula(
                label(term) + " gives " + brief(total) + ", or " + Numbers.percent(total / evaluation.variance()),
                !fragments.whole()
                        ? "each path: the term's part of its fragment's noise ÷ its share"
                        : weighted ? "each line: α × its α × g × ⟨PQ⟩" : "each line: α × its α × g × (⟨PQ⟩ − ⟨P⟩⟨Q⟩)",
                !fragments.whole()
                        ? "The noise of ghost terms is dealt out evenly to the terms beside them."
                        : "P is this term, and each line is a term Q that is read in the same shots, or P itself. ⟨\u00a0⟩ is a mean on the state. The factor g is ζ(both)\u00a0÷\u00a0ζ(P)\u00a0÷\u00a0ζ(Q). A line is negative where two terms' noise cancels."
                                + (misreads
                                        ? " ⟨PQ⟩ is divided by f² for each qubit that both act on." + CONTRAST
                                        : ""),
                total,
                Formula.largestFirst(Stream.concat(lines, mean)));
    }

    private Stream<Part> noiseByPath(Fragments fragments, int term, Progress progress) {
        FragmentVariance noise = new FragmentVariance(fragments, variance, progress);
        return holding(fragments, term, (k, place) -> {
            Fragment path = fragments.list().get(k);
            double part = noise.termParts(k)[place];
            return part(path.label(), brief(part) + " ÷ " + brief(path.share()), part / path.share());
        });
    }

    /** How a term's coefficient is shared among the paths. Where it is read whole, that is its ζ. */
    public Formula coefficient(Scheme scheme, int term, Progress progress) {
        Fragments fragments = fragments(scheme, progress);
        return fragments.whole()
                ? zeta(scheme.diagram(), term)
                : new Formula(
                        "α of " + label(term) + " = " + brief(alpha(term)),
                        "the sum of its parts, one for each path that covers it",
                        "A path takes more where the term's noise cancels that of others. The parts always add up to α, so the guess cannot bias the energy.",
                        alpha(term),
                        Formula.largestFirst(holding(fragments, term, (k, place) -> {
                            Fragment path = fragments.list().get(k);
                            double part = path.coefficients()[place];
                            return part(
                                    path.label(),
                                    Numbers.percent(part / alpha(term)) + " of α, in " + Numbers.percent(path.share())
                                            + " of the shots",
                                    part);
                        })));
    }

    private Fragments fragments(Scheme scheme, Progress progress) {
        return scheme.rule().fragments(table.hamiltonian(), scheme.diagram(), progress);
    }

    /** A line for each fragment that holds the term, from the fragment's number and the term's place in it. */
    private static Stream<Part> holding(Fragments fragments, int term, BiFunction<Integer, Integer, Part> line) {
        return IntStream.range(0, fragments.list().size()).boxed().flatMap(k -> {
            int[] members = fragments.list().get(k).members();
            return IntStream.range(0, members.length)
                    .filter(place -> members[place] == term)
                    .mapToObj(place -> line.apply(k, place));
        });
    }

    /** A line for each fragment, be it a term or a path. */
    public Formula variance(Scheme scheme, Evaluation evaluation, Progress progress) {
        Fragments fragments = fragments(scheme, progress);
        FragmentVariance noise = new FragmentVariance(fragments, variance, progress);
        List<Part> lines = new ArrayList<>();
        double allOwn = 0;
        for (int k = 0; k < fragments.list().size(); k++) {
            Fragment fragment = fragments.list().get(k);
            double own = noise.moment(k) / fragment.share();
            double mean = weighted ? -noise.mean(k) * measuredEnergy : 0;
            allOwn += own;
            lines.add(
                    fragments.whole()
                            ? part(
                                    k,
                                    threeParts(own, evaluation.contributions()[k], mean),
                                    evaluation.contributions()[k])
                            : part(
                                    fragment.label(),
                                    brief(noise.moment(k)) + " ÷ " + brief(fragment.share()) + forSquare(mean),
                                    own + mean));
        }
        return new Formula(
                "Variance = " + brief(evaluation.variance()),
                fragments.whole()
                        ? threeParts(allOwn, evaluation.variance(), weighted ? -measuredEnergy * measuredEnergy : 0)
                        : "each path: its fragment's " + (weighted ? "mean square" : "variance")
                                + " ÷ its share of the shots",
                (fragments.whole()
                                ? "P∨Q has both terms' letters, and ⟨\u00a0⟩ is a mean on the state. Own: each term with itself, "
                                        + ownRule() + ". Shared: terms read in one shot add their noise, or cancel it."
                                : "A path B has the share p of the shots, and its fragment F is the part of the Hamiltonian that it measures.")
                        + (weighted
                                ? " E²: a variance is the mean square less the squared mean, and a shot's mean is E = "
                                        + brief(measuredEnergy) + ", the energy without its constant."
                                : "")
                        + (misreads
                                ? " Undoing readout errors divides each outcome by f, which adds noise." + CONTRAST
                                        + (fragments.whole() ? " Πf² is over the qubits that both terms act on." : "")
                                : ""),
                evaluation.variance(),
                Formula.largestFirst(lines.stream()),
                equation(fragments.whole()));
    }

    private Equation equation(boolean whole) {
        Equation lessSquare = Equation.of(weighted ? " − E²" : "");
        if (!whole) {
            return Equation.row(
                    Equation.sum("B"), Equation.fraction(weighted ? "⟨F_B²⟩" : "⟨F_B²⟩ − ⟨F_B⟩²", "p_B"), lessSquare);
        }
        Equation product = misreads ? Equation.fraction("⟨PQ⟩", "Πf²") : Equation.of("⟨PQ⟩");
        return Equation.row(
                Equation.sum("P, Q"),
                Equation.of("α_P α_Q"),
                Equation.fraction("ζ(P∨Q)", "ζ(P) ζ(Q)"),
                weighted ? product : Equation.row(Equation.of("("), product, Equation.of(" − ⟨P⟩⟨Q⟩)")),
                lessSquare);
    }

    private String ownRule() {
        return misreads ? (weighted ? "α²/Πf²/ζ" : "α² (1/Πf² − ⟨P⟩²)/ζ") : (weighted ? "α²/ζ" : "α² (1 − ⟨P⟩²)/ζ");
    }

    private String threeParts(double own, double total, double mean) {
        double shared = total - own - mean;
        return brief(own) + " own" + signed(Math.abs(shared) < 1e-12 * own ? 0 : shared) + " shared" + forSquare(mean);
    }

    private String forSquare(double mean) {
        return weighted ? signed(mean) + " for E²" : "";
    }

    public Formula cost(Evaluation evaluation) {
        double[] zeta = evaluation.zeta();
        return new Formula(
                "Diagonal cost = " + brief(evaluation.cost()),
                misreads ? "Σ α² ÷ Πf² ÷ ζ" : "Σ α² ÷ ζ",
                "The variance if every term were read whole, and every outcome were a coin toss. It needs no state."
                        + (misreads ? " Πf² is over the term's qubits." + CONTRAST : ""),
                evaluation.cost(),
                byTerm(term -> part(
                        term,
                        brief(Math.abs(alpha(term))) + "² ÷ "
                                + (misreads ? brief(1 / variance.square(term)) + " ÷ " : "") + brief(zeta[term]),
                        alpha(term) * alpha(term) * variance.square(term) / zeta[term])));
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
        Sums sums = run.sums();
        boolean whole = sums.fragments().whole();
        List<Fragment> list = sums.fragments().list();
        Stream<Part> measured = IntStream.range(0, list.size())
                .filter(k -> sums.shots(k) > 0)
                .mapToObj(k -> part(
                        list.get(k).label(),
                        (whole
                                        ? product(alpha(k)) + " × "
                                                + factor(Numbers.fixed(sums.sum(k) / alpha(k), misreads ? 2 : 0))
                                        : product(sums.sum(k)))
                                + " ÷ "
                                + (weighted
                                        ? "(" + run.shots() + " × "
                                                + brief(list.get(k).share()) + ")"
                                        : Numbers.fixed(sums.shots(k), 0)),
                        run.part(k, variance.estimator())));
        double borrowed = IntStream.range(0, list.size())
                .filter(k -> sums.shots(k) == 0)
                .mapToDouble(k -> run.part(k, variance.estimator()))
                .sum();
        Stream<Part> others = borrowed == 0
                ? Stream.of()
                : Stream.of(new Part(
                        null,
                        Numbers.count(run.fragmentsWithoutShots(), "path") + " with no shot yet",
                        "their parts × their strings' means in other shots",
                        borrowed));
        Part constant = new Part(
                null,
                "The constant",
                "known, and never measured",
                table.hamiltonian().constant());
        return new Formula(
                "Estimate = " + Numbers.fixed(total, 4),
                "constant + Σ " + (whole ? "α × " : "") + "sum of values ÷ "
                        + (weighted ? "(shots × " + (whole ? "ζ)" : "share)") : "its shots"),
                "Each sum is divided by the shots that the " + (whole ? "term" : "path")
                        + (weighted ? " could expect." : " got.")
                        + (misreads ? " Values are corrected for readout errors, so they are not ±1." : ""),
                total,
                Formula.largestFirst(
                        Stream.of(measured, others, Stream.of(constant)).flatMap(lines -> lines)));
    }

    private List<Part> byTerm(IntFunction<Part> part) {
        return Formula.largestFirst(IntStream.range(0, terms.size()).mapToObj(part));
    }

    private Part part(int term, String working, double value) {
        return part(terms.get(term).string(), working, value);
    }

    private Part part(PauliString string, String working, double value) {
        return new Part(string, names.label(string), working, value);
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
