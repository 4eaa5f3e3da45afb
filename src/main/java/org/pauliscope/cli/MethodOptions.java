package org.pauliscope.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.api.Scenario;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Traits;
import org.pauliscope.method.search.SearchSize;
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
    private @Nullable String searchSize;

    @Option(names = "--floor", paramLabel = "W", description = "The construction's weight floor (default: 0.1).")
    private @Nullable Double floor;

    @Option(names = "--merge-by-mass", description = "Average merged vertices by probability, not equally.")
    private boolean mergeByMass;

    @Option(names = "--no-reduce", description = "Skip the merging of compatible terms.")
    private boolean skipReduction;

    Scenario onto(Scenario scenario) {
        return scenario.withSettings(over(scenario.settings()));
    }

    /** Refuses a value that is out of range, so that a command can do so before it reads a file. */
    void check() {
        over(Settings.DEFAULT);
    }

    boolean namesAnEstimator() {
        return estimator != null;
    }

    /** The plan of the method that is named, or else a workspace's own diagram with its edits, or else that of the usual method. */
    Plan plan(Input input, Scenario scenario, @Nullable Method named, Method usual, StateOptions scoring) {
        Input.FromWorkspace source = input.fromWorkspace();
        if (named != null || source == null) {
            return onto(scenario).plan(Objects.requireNonNullElse(named, usual));
        }
        Scenario planned = scenario.withSettings(scoring.withGuessOf(scenario, over(source.plannedWith())));
        Plan plan = source.workspace().plan(source.workspace().variant(source.variant()), planned, source.flipped());
        return scoring.takesAllAsSaved() && estimator == null
                ? plan.scoredOn(planned.withEstimator(scenario.settings().estimator()))
                : plan;
    }

    /** These settings, changed by the options that were given. */
    Settings over(Settings base) {
        if (floor != null && !(floor >= 0 && floor <= 1)) {
            throw new ParameterException(command.commandLine(), "--floor must lie between 0 and 1.");
        }
        ConstructionOptions construction = base.construction();
        try {
            return base.with(new ConstructionOptions(
                            Objects.requireNonNullElse(floor, construction.floor()),
                            mergeByMass || construction.mergeByMass(),
                            !skipReduction && construction.reduce()))
                    .with(searchSize == null ? base.searchSize() : SearchSize.parse(searchSize))
                    .with(Objects.requireNonNullElse(estimator, base.estimator()));
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    /** {@code unscored} is whether the estimator has no use beyond the methods. */
    void warnOfUnused(List<Method> methods, boolean unscored, Warnings warnings) {
        Predicate<Traits.Setting> idle =
                setting -> methods.stream().noneMatch(method -> method.traits().dependsOn(setting));
        String reason = methods.size() == 1
                ? methods.get(0).id() + " does not depend on it"
                : "none of the methods depends on it";
        if (idle.test(Traits.Setting.CONSTRUCTION)) {
            warnings.unused(reason, "--floor", "--merge-by-mass", "--no-reduce");
        }
        if (idle.test(Traits.Setting.SEARCH_SIZE)) {
            warnings.unused(reason, "--search-size");
        }
        if (unscored && idle.test(Traits.Setting.ESTIMATOR)) {
            warnings.unused(reason, "--estimator");
        }
    }
}
