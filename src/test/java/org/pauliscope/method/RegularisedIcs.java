package org.pauliscope.method;

import java.util.List;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.split.FittedRule;
import org.pauliscope.split.Splitter;
import org.pauliscope.task.Progress;

/** ICS with the ridge that {@code split} chooses, in place of its fixed one. */
public final class RegularisedIcs {
    private RegularisedIcs() {}

    public static Scheme of(Hamiltonian hamiltonian) {
        Progress none = Progress.NONE;
        Splitter splitter = Splitter.trusting(hamiltonian, null, none)
                .withRidgeOf(Splitter.regularised(hamiltonian, null, Estimator.AVERAGED, none));
        Diagram diagram = splitter.iterate(
                FirstFit.widened(hamiltonian, FirstFit.sortedInsertion(hamiltonian, none), none), none);
        return new Scheme(diagram, null, new FittedRule(splitter), null, List.of());
    }
}
