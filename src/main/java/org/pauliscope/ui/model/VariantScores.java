package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.cache.LruCache;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** What each variant shows, on its own form of the Hamiltonian. Those that are not active are scored here. */
@API(status = INTERNAL)
public final class VariantScores {
    /** A variant under its name. Its diagram and its values are absent while they are being worked out. */
    public record Shown(
            Variant variant,
            String name,
            Conditions conditions,
            @Nullable Version version,
            @Nullable Evaluation evaluation) {
        public String heading() {
            return FigureRecipe.Subject.heading(name, evaluation, conditions);
        }
    }

    private record Scored(List<Object> key, Device device, Version version, Evaluation evaluation) {}

    private final BooleanProperty behind = new SimpleBooleanProperty();

    /** Whether some value is still that of an earlier device, which its conditions name. */
    public final ReadOnlyBooleanProperty stale = behind;

    private final Variants variants;
    private final Lineage lineage;

    private final Editor editor;
    private final Scoring scoring;
    private final Analysis analysis;
    private final Derived<Scored> next;
    private final Map<List<Object>, Scored> known = new HashMap<>();
    private final LruCache<IdentityKey, BasisMap> maps = new LruCache<>(2);

    VariantScores(Workbench workbench, Lineage lineage) {
        this.lineage = lineage;
        variants = workbench.variants;

        editor = workbench.editor;
        scoring = workbench.scoring;
        analysis = workbench.analysis;
        next = new Derived<>(workbench.jobs, "Scoring the other diagrams");
        next.value.addListener(
                (property, old, score) -> Optional.ofNullable(score).ifPresent(ready -> known.put(ready.key(), ready)));
        follow(this::scoreNext);
    }

    /** Runs the action now, and whenever what a variant shows may have changed. */
    public void follow(Runnable action) {
        List.of(next.value, analysis.evaluation, scoring.scorer)
                .forEach(value -> value.addListener((property, old, now) -> action.run()));
        variants.follow(action);
    }

    public Shown of(Variant variant) {
        Scored score = known.get(key(variant));
        boolean active = variant.id() == variants.bench().activeId();
        Version version = active ? editor.current.get() : score == null ? null : score.version();
        Evaluation evaluation = active ? analysis.evaluation.get() : score == null ? null : score.evaluation();
        Variance scored = active ? scoring.variance() : null;
        Conditions conditions = evaluation != null
                ? Objects.requireNonNull(evaluation.conditions())
                : scored != null
                        ? scored.conditions()
                        : variants.bench().scoringSetup().on(variant.reading());
        return new Shown(variant, variants.nameOf(variant, conditions), conditions, version, evaluation);
    }

    /** The work, for any thread, of mapping what a variant shows. It refuses one whose values are not ready. */
    public Function<Progress, BasisMap> mapOf(Shown shown) {
        Version version = shown.version();
        Evaluation evaluation = shown.evaluation();
        Variant variant = shown.variant();
        boolean active = variant.id() == variants.bench().activeId();
        Plan own = active ? scoring.plan() : null;
        Workspace workspace = variants.workspace();
        boolean ready = !active || !analysis.stale.get();
        return progress -> {
            if (version == null || evaluation == null || !ready) {
                throw new InputException("The variance of " + shown.name() + " is not ready yet.");
            }
            BasisMap known = maps.get(new IdentityKey(evaluation));
            if (known != null) {
                return known;
            }
            Plan plan = own != null ? own : workspace.withProgress(progress).planToScore(variant);
            Variance variance = plan.scenario()
                    .prepareOrMix()
                    .variance()
                    .under(shown.conditions().estimator())
                    .on(shown.conditions().device());
            return maps.put(
                    new IdentityKey(evaluation),
                    BasisMap.of(version.diagram()).scored(plan.scheme(), variance, evaluation, progress));
        };
    }

    private List<Object> key(Variant variant) {
        ScoringSetup scoringSetup = variants.bench().scoringSetup();
        return List.of(
                new IdentityKey(variant.reading().hamiltonian()),
                new IdentityKey(scoringSetup.state()),
                scoringSetup.estimator(),
                variant.settings(),
                Optional.ofNullable(variant.diagram()));
    }

    private void scoreNext() {
        Bench bench = variants.bench();
        known.keySet().retainAll(bench.variants().stream().map(this::key).toList());
        List<Variant> due = bench.variants().stream()
                .filter(variant -> variant.id() != bench.activeId())
                .filter(variant -> Optional.ofNullable(known.get(key(variant)))
                        .filter(score -> score.device()
                                .equals(bench.scoringSetup().device().on(variant.reading())))
                        .isEmpty())
                .toList();
        behind.set(due.stream().map(this::key).anyMatch(known::containsKey));
        if (!due.isEmpty()) {
            Variant variant = due.get(0);
            List<Object> key = key(variant);
            Workspace workspace = variants.workspace();
            next.from(
                    List.of(key, bench.scoringSetup().device()),
                    job -> score(key, variant, workspace.withProgress(job)));
            return;
        }
        next.clear();
    }

    private Scored score(List<Object> key, Variant variant, Workspace workspace) {
        Device device = workspace.scenario(variant).prepareOrMix().conditions().device();
        Plan plan = workspace.planToScore(variant);
        return new Scored(
                key,
                device,
                lineage.version(Objects.requireNonNullElse(variant.diagram(), plan.diagram())),
                plan.score().evaluation());
    }
}
