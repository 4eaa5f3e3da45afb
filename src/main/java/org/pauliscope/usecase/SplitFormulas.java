package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pauliscope.figure.Numbers.brief;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.FragmentVariance;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.task.Progress;
import org.pauliscope.usecase.Formula.Part;

/** The formulas that go path by path, where coefficients are split. */
@API(status = INTERNAL)
public final class SplitFormulas {
    private final Fragments fragments;
    private final Variance variance;
    private final QubitNames names;
    private final boolean weighted;

    public SplitFormulas(Fragments fragments, Variance variance, QubitNames names) {
        this.fragments = fragments;
        this.variance = variance;
        this.names = names;
        weighted = variance.estimator() == Estimator.WEIGHTED;
    }

    /** How a term's coefficient is shared among the paths. */
    public Formula coefficient(int term) {
        double alpha = variance.table().hamiltonian().terms().get(term).coefficient();
        return new Formula(
                "α of " + label(term) + " = " + brief(alpha),
                "the sum of its parts, one for each path that covers it",
                "A path takes more where the term's noise cancels that of others. The parts always add up to α, so the guess cannot bias the energy.",
                alpha,
                Formula.largestFirst(holding(
                        term,
                        (k, place) -> part(
                                k,
                                Numbers.percent(fragment(k).coefficients()[place] / alpha) + " of α, in "
                                        + Numbers.percent(fragment(k).share()) + " of the shots",
                                fragment(k).coefficients()[place]))));
    }

    public Formula variance(Progress progress) {
        FragmentVariance scored = new FragmentVariance(fragments, variance.table(), progress);
        double total = scored.evaluation(variance.estimator()).variance();
        Stream<Part> paths = IntStream.range(0, fragments.list().size())
                .mapToObj(k -> divided(k, scored.moment(k, variance.estimator())));
        return new Formula(
                "Variance = " + brief(total),
                "each path: its fragment's " + (weighted ? "mean square" : "variance") + " ÷ its share of the shots",
                "A path's fragment is the part of the Hamiltonian that it measures.",
                total,
                Formula.largestFirst(
                        Stream.concat(paths, lessTheMean(variance.table().measuredEnergy()))));
    }

    public Formula share(int term, Progress progress) {
        FragmentVariance scored = new FragmentVariance(fragments, variance.table(), progress);
        Evaluation evaluation = scored.evaluation(variance.estimator());
        double total = evaluation.contributions()[term];
        Stream<Part> paths = holding(term, (k, place) -> divided(k, scored.termParts(k, variance.estimator())[place]));
        return new Formula(
                label(term) + " gives " + brief(total) + ", or " + Numbers.percent(total / evaluation.variance()),
                "each path: the term's part of its fragment's noise ÷ its share",
                "The noise of ghost terms is dealt out evenly to the terms beside them.",
                total,
                Formula.largestFirst(Stream.concat(
                        paths,
                        lessTheMean(
                                variance.table().hamiltonian().terms().get(term).coefficient()
                                        * variance.table().mean(term)))));
    }

    private Stream<Part> lessTheMean(double mean) {
        return weighted
                ? Stream.of(new Part(
                        null,
                        "For the squared energy",
                        brief(-mean) + " × " + brief(variance.table().measuredEnergy()) + ", without the constant",
                        -mean * variance.table().measuredEnergy()))
                : Stream.of();
    }

    /** A line for each fragment that holds the term, from the fragment's number and the term's place in it. */
    private Stream<Part> holding(int term, BiFunction<Integer, Integer, Part> line) {
        return IntStream.range(0, fragments.list().size())
                .boxed()
                .flatMap(k -> IntStream.range(0, fragment(k).members().length)
                        .filter(place -> fragment(k).members()[place] == term)
                        .mapToObj(place -> line.apply(k, place)));
    }

    private Part divided(int k, double moment) {
        return part(
                k,
                brief(moment) + " ÷ " + brief(fragment(k).share()),
                moment / fragment(k).share());
    }

    private Part part(int k, String working, double value) {
        return new Part(fragment(k).basis(), names.label(fragment(k).basis()), working, value);
    }

    private Fragments.Fragment fragment(int k) {
        return fragments.list().get(k);
    }

    private String label(int term) {
        return names.label(fragments.strings().get(term));
    }
}
