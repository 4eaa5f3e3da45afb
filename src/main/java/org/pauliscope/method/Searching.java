package org.pauliscope.method;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.method.search.Search;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;

/** The recipe of a search of all bases, which may be told the reference state. */
record Searching(boolean knowsReference) implements Method.Costly {

    @Override
    public Scheme build(Problem problem, Consumer<Supplier<Scheme>> listener, Progress progress) {
        BasisState reference = reference(problem, progress);
        Consumer<Supplier<Diagram>> relay =
                best -> listener.accept(() -> new Scheme(best.get(), null, null, reference));
        return new Scheme(
                Search.run(
                        problem.hamiltonian(),
                        reference,
                        problem.estimator(),
                        knowsReference ? problem.device() : problem.device().withMixing(0),
                        problem.searchSize(),
                        relay,
                        progress),
                null,
                null,
                reference);
    }

    @Override
    public Scheme adopt(Problem problem, Diagram found, Progress progress) {
        return new Scheme(found, null, null, reference(problem, progress));
    }

    private @Nullable BasisState reference(Problem problem, Progress progress) {
        return knowsReference ? States.reference(problem.hamiltonian(), progress) : null;
    }
}
