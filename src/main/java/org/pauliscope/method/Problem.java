package org.pauliscope.method;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.device.Device;
import org.pauliscope.device.NoisyMoments;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.Failures;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** What methods may know, with the schemes built so far. Safe to share between threads. */
public final class Problem {
    private static final int MOST_SCHEMES = 60;

    private final Hamiltonian hamiltonian;
    private final ConstructionOptions options;
    private final Estimator estimator;
    private final SearchSize searchSize;
    private final @Nullable Amplitudes guess;
    private final Device device;
    final boolean keepsSteps;

    /** Shared by every problem that {@link #with} derives from this one. */
    private final Map<List<Object>, Scheme> schemes;

    /** Kept, since several methods start from the same construction. */
    private final Map<List<Object>, TooLargeException> refusals = new ConcurrentHashMap<>();

    /** For the weighted estimator, a perfect device, and searches of full size. */
    public Problem(Hamiltonian hamiltonian, ConstructionOptions options) {
        this(hamiltonian, options, Estimator.WEIGHTED, SearchSize.FULL, null, Device.PERFECT, true, recentSchemes());
    }

    private Problem(
            Hamiltonian hamiltonian,
            ConstructionOptions options,
            Estimator estimator,
            SearchSize searchSize,
            @Nullable Amplitudes guess,
            Device device,
            boolean keepsSteps,
            Map<List<Object>, Scheme> schemes) {
        this.keepsSteps = keepsSteps;
        this.guess = guess;
        this.device = device;
        this.hamiltonian = hamiltonian;
        this.options = options;
        this.estimator = estimator;
        this.searchSize = searchSize;
        this.schemes = schemes;
    }

    /** The same problem with other settings for the searches. No scheme that was built is lost. */
    public Problem with(Estimator newEstimator, SearchSize newSize) {
        return new Problem(hamiltonian, options, newEstimator, newSize, guess, device, keepsSteps, schemes);
    }

    /** The same problem with the user's own guess, or without it for the one that the Hamiltonian gives. */
    public Problem guessing(@Nullable Amplitudes own) {
        return new Problem(hamiltonian, options, estimator, searchSize, own, device, keepsSteps, schemes);
    }

    /** The same problem for another device. */
    @API(status = INTERNAL)
    public Problem on(Device other) {
        return new Problem(hamiltonian, options, estimator, searchSize, guess, other, keepsSteps, schemes);
    }

    @API(status = INTERNAL)
    public Device device() {
        return device;
    }

    /** The same problem afresh, for callers that want the diagrams and not the steps of their construction. */
    public Problem withoutSteps() {
        return new Problem(hamiltonian, options, estimator, searchSize, guess, device, false, recentSchemes());
    }

    @Nullable
    Amplitudes guess() {
        return guess;
    }

    public Estimator estimator() {
        return estimator;
    }

    public SearchSize searchSize() {
        return searchSize;
    }

    public Hamiltonian hamiltonian() {
        return hamiltonian;
    }

    public ConstructionOptions options() {
        return options;
    }

    public Scheme scheme(Method method, Progress progress) {
        // Not computeIfAbsent: one recipe asks for another's scheme.
        Scheme known = schemes.get(key(method));
        if (known != null) {
            return known;
        }
        TooLargeException refusal = refusals.get(key(method));
        if (refusal != null) {
            throw refusal;
        }
        try {
            Scheme built = Failures.dependingOn("method", () -> method.recipe().build(this, progress));
            schemes.put(key(method), built);
            return built;
        } catch (TooLargeException e) {
            refusals.put(key(method), e);
            throw e;
        }
    }

    /** The method's scheme if it is ready, without building it. */
    public Optional<Scheme> built(Method method) {
        return Optional.ofNullable(schemes.get(key(method)));
    }

    /**
     * Runs one of the searches from its start, and remembers the result for {@link #scheme}.
     *
     * @param listener handed the best scheme so far, on the calling thread: soon, up to some twenty times more, and last of all the result. Each covers every term, so the latest can be kept when the search is cancelled.
     */
    public Scheme search(Method method, Consumer<Scheme> listener, Progress progress) {
        if (!Methods.isSearch(method) || !(method.recipe() instanceof Method.Costly recipe)) {
            throw new IllegalArgumentException(method.id() + " is not a search");
        }
        Scheme scheme =
                Failures.dependingOn("method", () -> recipe.build(this, best -> listener.accept(best.get()), progress));
        schemes.put(key(method), scheme);
        return scheme;
    }

    /** The scheme of a diagram that this search found at another time. */
    public Scheme adopt(Method method, Diagram found, Progress progress) {
        return method.recipe() instanceof Method.Costly recipe ? recipe.adopt(this, found, progress) : Scheme.of(found);
    }

    /** A method with the settings that it depends on. */
    private List<Object> key(Method method) {
        return List.of(method.id(), method.traits().relevant(options, searchSize, estimator, guess, device));
    }

    Grouping groups(Method grouping, Progress progress) {
        return Objects.requireNonNull(scheme(grouping, progress).grouping());
    }

    /** The proven floor under the diagonal cost, which starts from the full search. */
    @API(status = INTERNAL)
    public CostFloor costFloor(Progress progress) {
        return CostFloor.of(
                NoisyMoments.amplified(hamiltonian, device),
                with(estimator, SearchSize.FULL)
                        .scheme(Methods.SEARCH, progress)
                        .diagram(),
                progress);
    }

    /** Those that were used last, since a slider can ask for the plans of any number of devices. */
    private static Map<List<Object>, Scheme> recentSchemes() {
        return Collections.synchronizedMap(new LinkedHashMap<>(MOST_SCHEMES, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<List<Object>, Scheme> eldest) {
                return size() > MOST_SCHEMES;
            }
        });
    }
}
