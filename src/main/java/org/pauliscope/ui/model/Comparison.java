package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.pauliscope.api.Scenario;
import org.pauliscope.bench.Variant;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;

/** Every method's variance on the current state and estimator, filled in as each is ready. */
public final class Comparison {

    /** The methods of the paper, which have a bar from the start. */
    private static final Set<String> FIRST = Set.of("uniform", "lbcs", "ldf", "dd");

    private static final Set<String> TODAYS = Set.of("qwc", "si", "search", "search-ref", "ics", "split");

    /** Up to this many terms even the searches keep up with a slider. */
    private static final int INSTANT_TERMS = 30;

    /** NaN stands for a method that is too large to build. */
    public final ObjectProperty<Map<Method, Double>> variances = new SimpleObjectProperty<>(Map.of());

    /** The methods that have a bar, family by family, and within one by what they know. */
    public final ObjectProperty<List<Method>> charted;

    public final Lane lane;

    private final BooleanProperty behind = new SimpleBooleanProperty();

    /** Whether the variances are still those of the device as it was a moment ago. */
    @API(status = INTERNAL)
    public final ReadOnlyBooleanProperty stale = behind;

    private final Lane following;
    private final Preferences preferences;
    private final Study study;
    private final Scoring scoring;
    private boolean searchesWanted;

    /** A lesson's own choice of bars, which is never saved; or none. */
    private Set<Method> lent = Set.of();

    Comparison(Study study, Scoring scoring, Preferences preferences, Jobs jobs) {
        this.preferences = preferences;
        charted = new SimpleObjectProperty<>(chosen());
        this.study = study;
        this.scoring = scoring;
        lane = jobs.lane(Lane.Kind.NEEDED);
        following = jobs.lane(Lane.Kind.QUIET);
        scoring.scorer.addListener((property, old, now) -> {
            if (now != null && now.differsOnlyInDeviceFrom(old)) {
                followDevice(now.variance());
            } else {
                restart();
            }
        });
        study.subject.addListener((property, old, now) -> {
            searchesWanted &= !now.openedSince(old);
            if (now.openedSince(old)
                    || !old.settings()
                            .with(now.settings().method())
                            .with(now.settings().device())
                            .equals(now.settings())) {
                restart();
            }
        });
        study.built.addListener((property, old, now) -> fill());
        // The user's own diagram comes first.
        study.building.busy.addListener((property, old, busy) -> {
            if (busy) {
                lane.cancel();
            }
            fill();
        });
    }

    private List<Method> chosen() {
        return Methods.all().stream()
                .filter(method -> lent.isEmpty()
                        ? preferences.number("bar." + method.id(), FIRST.contains(method.id()) ? 1 : 0) == 1
                        : lent.contains(method))
                .sorted(Comparator.comparing((Method method) -> method.traits().family())
                        .thenComparing(method -> method.traits().knowledge()))
                .toList();
    }

    public void chart(Method method, boolean shown) {
        chart(List.of(method), shown);
    }

    private void chart(List<Method> methods, boolean shown) {
        if (lent.isEmpty()) {
            methods.forEach(method -> preferences.put("bar." + method.id(), shown ? 1 : 0));
            preferences.save();
            chartOnly(List.of());
        } else {
            chartOnly(Methods.all().stream()
                    .filter(method -> methods.contains(method) ? shown : lent.contains(method))
                    .toList());
        }
    }

    /** Adds, or takes away, the methods that are in use today. */
    @API(status = INTERNAL)
    public void chartTodays(boolean shown) {
        chart(TODAYS.stream().map(Methods::byId).toList(), shown);
    }

    @API(status = INTERNAL)
    public boolean chartsTodays() {
        return charted.get().stream().anyMatch(method -> TODAYS.contains(method.id()));
    }

    /** For the time being. No methods stand for the user's own choice. */
    @API(status = INTERNAL)
    public void chartOnly(List<Method> methods) {
        lent = Set.copyOf(methods);
        charted.set(chosen());
        fill();
    }

    public void includeSearches() {
        searchesWanted = true;
        fill();
    }

    /** Whether the method will be scored without being asked for. */
    public boolean isExpected(Method method) {
        Problem problem = study.scenario().problem();
        return !method.traits().costly()
                || (charted.get().contains(method)
                        && (searchesWanted || problem.hamiltonian().terms().size() <= Variant.QUICK_SEARCH_TERMS))
                || problem.built(method).isPresent();
    }

    /** The bars move together, and do not vanish between two places of a slider. */
    private void followDevice(Variance variance) {
        Scenario scenario = study.scenario().preparedAs(variance);
        Problem problem = scenario.problem();
        List<Method> moving = variances.get().keySet().stream()
                .filter(method -> !method.traits().costly()
                        || problem.hamiltonian().terms().size() <= INSTANT_TERMS
                        || problem.built(method).isPresent())
                .toList();
        lane.cancel();
        behind.set(true);
        following.runNext(
                job -> moving.stream()
                        .collect(Collectors.toMap(
                                method -> method,
                                method -> scenario.withProgress(job).varianceOf(method))),
                scored -> {
                    variances.set(scored);
                    behind.set(!variance.equals(scoring.variance()));
                    fill();
                });
    }

    private void restart() {
        lane.cancel();
        following.cancel();
        behind.set(false);
        variances.set(Map.of());
        fill();
    }

    private void fill() {
        Variance variance = scoring.variance();
        Problem problem = study.scenario().problem();
        List<Method> missing = Methods.all().stream()
                .filter(method -> !variances.get().containsKey(method) && isExpected(method))
                .toList();
        if (variance == null
                || behind.get()
                || !new IdentityKey(variance.table().hamiltonian()).equals(new IdentityKey(problem.hamiltonian()))
                || missing.isEmpty()
                || study.built.get() == null
                || study.building.busy.get()) {
            return;
        }
        Scenario scenario = study.scenario().preparedAs(variance);
        lane.run(
                "Comparing the methods",
                job -> {
                    for (Method method : missing) {
                        double value = scenario.withProgress(job).varianceOf(method);
                        job.publish(() -> record(method, value));
                    }
                    return missing;
                },
                done -> {});
    }

    private void record(Method method, double variance) {
        Map<Method, Double> updated = new HashMap<>(variances.get());
        updated.put(method, variance);
        variances.set(updated);
    }
}
