package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.model.VariantScores.Shown;

/** The variant beside the active one: what it shows, and which terms explain the difference in variance. */
@API(status = INTERNAL)
public final class SideBySide {
    /** A term's part of the variance in the active variant and in the other. */
    public record Difference(int term, double own, double other) {
        public double gap() {
            return own - other;
        }
    }

    private final Variants variants;
    private final VariantScores scores;
    private List<IdentityKey> matched = List.of();
    private boolean termsCorrespond;
    private Map<PauliString, Integer> termNumbers = Map.of();

    SideBySide(Variants variants, VariantScores scores) {
        this.variants = variants;
        this.scores = scores;
    }

    /** Runs the action now, and whenever either half may have changed. */
    public void follow(Runnable action) {
        scores.follow(action);
    }

    public Shown own() {
        return scores.of(variants.bench().active());
    }

    /** Absent while one variant is shown alone. */
    public @Nullable Shown other() {
        return variants.bench().beside().map(scores::of).orElse(null);
    }

    /** A change of encoding or order maps each term to one term of the same size, and keeps their order. */
    public boolean termsCorrespond() {
        Hamiltonian own = variants.bench().active().reading().hamiltonian();
        Hamiltonian beside = variants.bench()
                .beside()
                .map(other -> other.reading().hamiltonian())
                .orElse(own);
        List<IdentityKey> pair = List.of(new IdentityKey(own), new IdentityKey(beside));
        if (!pair.equals(matched)) {
            matched = pair;
            double[] first = own.coefficients();
            double[] second = beside.coefficients();
            termsCorrespond = own.qubits() == beside.qubits()
                    && first.length == second.length
                    && IntStream.range(0, first.length)
                            .allMatch(t ->
                                    Math.abs(Math.abs(first[t]) - Math.abs(second[t])) <= 1e-9 * Math.abs(first[t]));
            termNumbers = IntStream.range(0, first.length)
                    .boxed()
                    .collect(Collectors.toMap(t -> own.terms().get(t).string(), t -> t));
        }
        return termsCorrespond;
    }

    /** The pair keeps the row's order on screen, whichever of the two is active. */
    public boolean otherIsLeft() {
        Bench bench = variants.bench();
        return bench.beside()
                .filter(beside ->
                        bench.variants().indexOf(beside) < bench.variants().indexOf(bench.active()))
                .isPresent();
    }

    /** What lights the same term in the other variant. Any other string means the same only in the same encoding. */
    public Lens lensFor(Lens own) {
        Variant beside = variants.bench().beside().orElse(null);
        PauliString string = own.term();
        PauliString counterpart = null;
        if (beside != null && string != null && termsCorrespond()) {
            Integer term = termNumbers.get(string);
            counterpart = term != null
                    ? beside.reading().hamiltonian().terms().get(term).string()
                    : matched.get(0).equals(matched.get(1)) ? string : null;
        }
        return new Lens(counterpart, -1, own.topShare(), null, -1, -1, Double.POSITIVE_INFINITY);
    }

    /** Every term, those that explain the most first. The gaps add up to the difference in variance. */
    public List<Difference> differences() {
        Evaluation own = own().evaluation();
        Evaluation beside = Optional.ofNullable(other()).map(Shown::evaluation).orElse(null);
        if (own == null
                || beside == null
                || !termsCorrespond()
                || own().conditions().state().kind()
                        != Objects.requireNonNull(beside.conditions()).state().kind()
                || scores.stale.get()
                || own.contributions().length != beside.contributions().length
                || !Double.isFinite(own.variance() - beside.variance())) {
            return List.of();
        }
        return IntStream.range(0, own.contributions().length)
                .mapToObj(t -> new Difference(t, own.contributions()[t], beside.contributions()[t]))
                .sorted(Comparator.comparingDouble(difference -> -Math.abs(difference.gap())))
                .toList();
    }
}
