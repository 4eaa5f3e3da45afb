package org.pauliscope.testing;

import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Samples;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;

/** Short ways to the things that tests start from. */
public final class Examples {
    private Examples() {}

    public static Hamiltonian sample(String id) {
        return Samples.byId(id).read(ReadOptions.DEFAULT).hamiltonian();
    }

    public static Hamiltonian parse(String text) {
        return HamiltonianReader.read(text, ReadOptions.DEFAULT).hamiltonian();
    }

    public static Hamiltonian benchmark(String file) {
        return HamiltonianReader.read(Shared.file("benchmark/" + file), ReadOptions.DEFAULT)
                .hamiltonian();
    }

    public static Problem problem(Hamiltonian hamiltonian) {
        return new Problem(hamiltonian, ConstructionOptions.PAPER);
    }

    public static Diagram diagram(Hamiltonian hamiltonian, String method) {
        return problem(hamiltonian).scheme(Methods.byId(method), Progress.NONE).diagram();
    }

    public static Variance variance(Hamiltonian hamiltonian, StateChoice state, Estimator estimator) {
        return new Variance(
                new PairTable(hamiltonian, States.prepare(hamiltonian, state, Progress.NONE), Progress.NONE),
                estimator);
    }
}
