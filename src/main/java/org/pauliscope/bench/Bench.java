package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.state.StateChoice;

/**
 * One Hamiltonian, a row of variants and an experiment: all that a user works on. Every action turns one bench into the next.
 *
 * @param besideId the variant shown beside the active one, or {@link #NONE}
 */
@API(status = INTERNAL)
public record Bench(
        String title,
        List<Variant> variants,
        int activeId,
        int besideId,
        ScoringSetup scoringSetup,
        Experiment experiment) {
    public static final int NONE = -1;

    public Bench {
        variants = List.copyOf(variants);
        Set<Integer> ids = variants.stream().map(Variant::id).collect(Collectors.toSet());
        if (ids.size() < variants.size() || !ids.contains(activeId)) {
            throw new IllegalArgumentException("the variants need distinct ids, and one must be active");
        }
        besideId = besideId != activeId && ids.contains(besideId) ? besideId : NONE;
    }

    public static Bench of(String title, Reading reading, Settings settings) {
        return new Bench(
                title,
                List.of(Variant.of(0, reading, settings)),
                0,
                NONE,
                new ScoringSetup(settings.state(), reading, settings.estimator(), DeviceSetup.of(settings.device())),
                Experiment.NONE);
    }

    public Optional<Variant> variant(int id) {
        return variants.stream().filter(variant -> variant.id() == id).findFirst();
    }

    public Variant active() {
        return variant(activeId).orElseThrow();
    }

    public Optional<Variant> beside() {
        return variant(besideId);
    }

    public int freeId() {
        return 1 + variants.stream().mapToInt(Variant::id).max().orElseThrow();
    }

    public Bench map(UnaryOperator<Variant> change) {
        return new Bench(title, variants.stream().map(change).toList(), activeId, besideId, scoringSetup, experiment);
    }

    /** Replaces the variant that has the same id. */
    public Bench with(Variant changed) {
        return map(variant -> variant.id() == changed.id() ? changed : variant);
    }

    public Bench with(ScoringSetup changed) {
        return new Bench(title, variants, activeId, besideId, changed, experiment);
    }

    public Bench with(Experiment changed) {
        return new Bench(title, variants, activeId, besideId, scoringSetup, changed);
    }

    /** Every untouched variant is planned for the estimator and the device in force. */
    public Bench replanned() {
        return map(variant -> variant.following(
                scoringSetup.estimator(), scoringSetup.device().on(variant.reading())));
    }

    /** The new variant becomes the active one. */
    public Bench adding(Variant added) {
        return new Bench(
                title,
                Stream.concat(variants.stream(), Stream.of(added)).toList(),
                added.id(),
                besideId,
                scoringSetup,
                experiment);
    }

    /** The last variant stays. */
    public Bench without(int id) {
        List<Variant> rest =
                variants.stream().filter(variant -> variant.id() != id).toList();
        if (rest.isEmpty()) {
            return this;
        }
        int heir = besideId != NONE
                ? besideId
                : rest.get(Math.max(0, variants.indexOf(active()) - 1)).id();
        return new Bench(title, rest, id == activeId ? heir : activeId, besideId, scoringSetup, experiment);
    }

    /** Choosing the other half of a pair keeps the pair. */
    public Bench selecting(int id) {
        return new Bench(title, variants, id, id == besideId ? activeId : besideId, scoringSetup, experiment);
    }

    public Bench besides(int id) {
        return new Bench(title, variants, activeId, id, scoringSetup, experiment);
    }

    /** Shows a method's finished diagram: one that is here already, or else a new one in a passing variant's place. */
    public Bench switching(Reading reading, Settings settings) {
        Variant active = active();
        Reading shared = variants.stream()
                .map(Variant::reading)
                .filter(reading::equals)
                .findFirst()
                .orElse(reading);
        boolean givesWay = active.isPassing()
                || (active.isDisposable()
                        && active.method().equals(settings.method())
                        && active.reading().equals(shared));
        Optional<Variant> present = variants.stream()
                .filter(variant -> !variant.edited() && !variant.stopped() && variant.comesFrom(shared, settings))
                .findFirst();
        if (present.isPresent()) {
            Bench selected = selecting(present.get().id());
            return givesWay && selected.activeId != activeId && selected.besideId != activeId
                    ? selected.without(activeId)
                    : selected;
        }
        return givesWay ? with(Variant.of(activeId, shared, settings)) : adding(Variant.of(freeId(), shared, settings));
    }

    /** Whether anything here took more than a moment to make. */
    public boolean holdsWork() {
        return variants.size() > 1
                || experiment.holdsWork()
                || !active().isDisposable()
                || active().holdsCostlyResult()
                || active().settings().guess() != null
                || scoringSetup.state().kind() == StateChoice.Kind.FILE
                || !scoringSetup.device().layout().isEmpty();
    }

    /** Whether a search or a split has a result here that was still to come in the earlier bench. */
    public boolean hasResultsBeyond(Bench earlier) {
        return variants.stream()
                .anyMatch(variant -> variant.holdsCostlyResult()
                        && earlier.variant(variant.id())
                                .filter(Variant::holdsCostlyResult)
                                .isEmpty());
    }

    /** Equal in all but which variants are on show. */
    public boolean isSameAs(Bench other) {
        return title.equals(other.title)
                && scoringSetup.equals(other.scoringSetup)
                && experiment.equals(other.experiment)
                && variants.size() == other.variants.size()
                && IntStream.range(0, variants.size())
                        .allMatch(i -> variants.get(i).isSameAs(other.variants.get(i)));
    }
}
