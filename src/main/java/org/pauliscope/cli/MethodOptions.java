package org.pauliscope.cli;

import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.method.Problem;
import org.pauliscope.pauli.Hamiltonian;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The settings that methods are built with. */
final class MethodOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--estimator", paramLabel = "weighted|averaged", description = "Default: weighted.")
    private Estimator estimator = Estimator.WEIGHTED;

    @Option(names = "--floor", paramLabel = "W", description = "The construction's weight floor (default: 0.1).")
    private double floor = ConstructionOptions.PAPER.floor();

    @Option(names = "--merge-by-mass", description = "Average merged vertices by probability, not equally.")
    private boolean mergeByMass;

    @Option(names = "--no-reduce", description = "Skip the merging of compatible terms.")
    private boolean skipReduction;

    Estimator estimator() {
        return estimator;
    }

    Problem problem(Hamiltonian hamiltonian) {
        if (!(floor >= 0 && floor <= 1)) {
            throw new ParameterException(command.commandLine(), "--floor must lie between 0 and 1.");
        }
        return new Problem(hamiltonian, new ConstructionOptions(floor, mergeByMass, !skipReduction));
    }
}
