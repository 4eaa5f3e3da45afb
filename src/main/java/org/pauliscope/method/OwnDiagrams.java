package org.pauliscope.method;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.task.InputException;

/** Stand-ins for a method, for diagrams that the user made or brought. They are not in the registry. */
@API(status = INTERNAL)
public final class OwnDiagrams {
    private static final Traits TRAITS = Traits.quick(Traits.Family.DIAGRAMS, Traits.Knowledge.UNKNOWN);

    public static final Method BY_HAND = new Method(
            "by-hand",
            "By hand",
            "what you told it",
            "A diagram built by hand, from a single chain of Z.",
            (problem, progress) -> Scheme.of(Mixture.of(problem.hamiltonian().qubits(), List.of())),
            TRAITS);

    public static final Method IMPORTED = new Method(
            "imported",
            "Imported",
            "whatever its author knew",
            "A table of bases, each drawn in proportion to its shots.",
            (problem, progress) -> {
                throw new InputException("An imported diagram cannot be built again without its table.");
            },
            TRAITS);

    private OwnDiagrams() {}

    public static boolean includes(Method method) {
        return method.equals(BY_HAND) || method.equals(IMPORTED);
    }

    /** One of these, or else a method of the registry. */
    public static Method orMethod(String id) {
        return Stream.of(BY_HAND, IMPORTED)
                .filter(own -> own.id().equals(id))
                .findFirst()
                .orElseGet(() -> Methods.byId(id));
    }
}
