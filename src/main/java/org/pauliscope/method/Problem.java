package org.pauliscope.method;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;

/** What methods may know, with the schemes built so far. Safe to share between threads. */
public final class Problem {
    private final Hamiltonian hamiltonian;
    private final ConstructionOptions options;
    private final Map<String, Scheme> schemes = new ConcurrentHashMap<>();

    public Problem(Hamiltonian hamiltonian, ConstructionOptions options) {
        this.hamiltonian = hamiltonian;
        this.options = options;
    }

    public Hamiltonian hamiltonian() {
        return hamiltonian;
    }

    public ConstructionOptions options() {
        return options;
    }

    public Scheme scheme(Method method, Progress progress) {
        // Not computeIfAbsent: one recipe asks for another's scheme.
        Scheme known = schemes.get(method.id());
        if (known != null) {
            return known;
        }
        Scheme built = method.recipe().build(this, progress);
        schemes.put(method.id(), built);
        return built;
    }

    Grouping groups(Progress progress) {
        return Objects.requireNonNull(scheme(Methods.LDF, progress).grouping());
    }
}
