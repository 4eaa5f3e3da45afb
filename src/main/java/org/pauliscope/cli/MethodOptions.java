package org.pauliscope.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.method.Problem;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The settings that methods are built with. */
final class MethodOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--estimator",
            paramLabel = "weighted|averaged",
            description = "Default: weighted, but averaged for a schedule.")
    private @Nullable Estimator estimator;

    @Option(
            names = "--search-size",
            paramLabel = "N|full",
            description = "The most vertices of a searched diagram (default: full).")
    private String searchSize = SearchSize.FULL.text();

    @Option(names = "--floor", paramLabel = "W", description = "The construction's weight floor (default: 0.1).")
    private double floor = ConstructionOptions.PAPER.floor();

    @Option(names = "--merge-by-mass", description = "Average merged vertices by probability, not equally.")
    private boolean mergeByMass;

    @Option(names = "--no-reduce", description = "Skip the merging of compatible terms.")
    private boolean skipReduction;

    Estimator estimator() {
        return Objects.requireNonNullElse(estimator, Estimator.WEIGHTED);
    }

    Problem problem(Hamiltonian hamiltonian) {
        return problem(hamiltonian, estimator());
    }

    Problem problem(Hamiltonian hamiltonian, Estimator byDefault) {
        if (!(floor >= 0 && floor <= 1)) {
            throw new ParameterException(command.commandLine(), "--floor must lie between 0 and 1.");
        }
        try {
            return new Problem(hamiltonian, new ConstructionOptions(floor, mergeByMass, !skipReduction))
                    .with(Objects.requireNonNullElse(estimator, byDefault), SearchSize.parse(searchSize));
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
