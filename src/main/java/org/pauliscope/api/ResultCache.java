package org.pauliscope.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.cache.LruCache;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Problem;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;

/** The schemes and pair tables that scenarios share when they come from one another, or from one workspace. */
final class ResultCache {
    private final LruCache<List<Object>, Problem> problems = new LruCache<>(12);
    private final LruCache<List<Object>, Variance> tables = new LruCache<>(4);

    Problem problem(Hamiltonian hamiltonian, ConstructionOptions options, boolean keepsSteps) {
        return problems.computeIfAbsent(List.of(new IdentityKey(hamiltonian), options, keepsSteps), () -> {
            Problem problem = new Problem(hamiltonian, options);
            return keepsSteps ? problem : problem.withoutSteps();
        });
    }

    @Nullable
    Variance table(Hamiltonian hamiltonian, StateChoice state) {
        return tables.get(key(hamiltonian, state));
    }

    Variance keep(Hamiltonian hamiltonian, StateChoice state, Variance table) {
        return tables.put(key(hamiltonian, state), table);
    }

    /** Tables are large, so those of other Hamiltonians and other kinds of state can be let go early. */
    void keepTablesOf(List<Hamiltonian> hamiltonians, StateChoice.Kind kind) {
        List<IdentityKey> inUse = hamiltonians.stream().map(IdentityKey::new).toList();
        tables.keepOnly(
                key -> inUse.stream().anyMatch(key.get(0)::equals) && key.get(1).equals(kind));
    }

    private static List<Object> key(Hamiltonian hamiltonian, StateChoice state) {
        return List.of(
                new IdentityKey(hamiltonian), state.kind(), state.bits(), Optional.ofNullable(state.amplitudes()));
    }
}
