package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.Yardstick;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;

/** The figures of the variants that are not active, each on its own form of the Hamiltonian. */
@API(status = INTERNAL)
public final class VariantScores {

    public record Score(Version version, Evaluation evaluation) {}

    /** By variant id. One that is missing is still being worked out. */
    public final ObjectProperty<Map<Integer, Score>> scores = new SimpleObjectProperty<>(Map.of());

    private final BenchHistory history;
    private final Lineage lineage;
    private final Study study;
    private final Scoring scoring;
    private final Lane lane;
    private final Map<List<Object>, Score> known = new HashMap<>();
    private List<List<Object>> awaited = List.of();

    VariantScores(BenchHistory history, Lineage lineage, Study study, Scoring scoring, Jobs jobs) {
        this.history = history;
        this.lineage = lineage;
        this.study = study;
        this.scoring = scoring;
        lane = jobs.lane(Lane.Kind.NEEDED);
        history.onChange(this::update);
    }

    private static List<Object> key(Variant variant, Yardstick yardstick) {
        return List.of(
                new Same(variant.reading().hamiltonian()),
                new Same(yardstick.state()),
                yardstick.estimator(),
                variant.settings(),
                Optional.ofNullable(variant.diagram()));
    }

    private void update() {
        Bench bench = history.bench();
        Yardstick yardstick = bench.yardstick();
        known.keySet()
                .retainAll(bench.variants().stream()
                        .map(variant -> key(variant, yardstick))
                        .collect(Collectors.toSet()));
        Map<Integer, Score> ready = new HashMap<>();
        List<Variant> missing = new ArrayList<>();
        for (Variant variant : bench.variants()) {
            Score score = known.get(key(variant, yardstick));
            if (score != null) {
                ready.put(variant.id(), score);
            } else if (variant.id() != bench.activeId()) {
                missing.add(variant);
            }
        }
        scores.set(ready);
        List<List<Object>> wanted = missing.stream()
                .limit(1)
                .map(variant -> key(variant, yardstick))
                .toList();
        if (wanted.equals(awaited)) {
            return;
        }
        awaited = wanted;
        lane.cancel();
        if (!missing.isEmpty()) {
            lane.run("Scoring the other diagrams", job -> score(missing.get(0), yardstick, job), score -> {
                known.put(wanted.get(0), score);
                update();
            });
        }
    }

    private Score score(Variant variant, Yardstick yardstick, Progress progress) {
        Variance variance =
                scoring.under(yardstick.on(variant.reading()), variant.reading().hamiltonian(), progress);
        // A quick method's diagram needs nothing else to be scored, and constructing it again can be slow.
        Scheme scheme = variant.diagram() != null && !variant.method().traits().costly()
                ? Scheme.of(variant.diagram())
                : variant.scheme(study.problemOf(variant), progress).ungrouped();
        return new Score(
                lineage.version(Objects.requireNonNullElse(variant.diagram(), scheme.diagram())),
                scheme.evaluate(variance, progress));
    }
}
