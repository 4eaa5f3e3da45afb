package org.pauliscope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.api.PreparedState;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.Score;
import org.pauliscope.api.Workspace;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;
import org.pauliscope.task.TooLargeException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Print the exact variance of each method.")
final class ReportCommand extends Subcommand {

    @Mixin
    private MethodOptions options;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(
            names = "--methods",
            paramLabel = "A,B|none",
            description = "Default: ${DEFAULT-VALUE}. Only when named: search, search-ref, ics, split.")
    private String methodIds = Methods.all().stream()
            .filter(method -> !method.traits().costly())
            .map(Method::id)
            .collect(Collectors.joining(","));

    @Option(
            names = "--bases",
            paramLabel = "F",
            description = "Also score this basis,shots table or schedule, as imported.")
    private @Nullable Path bases;

    @Option(names = "--bound", description = "Also prove a floor under the diagonal cost.")
    private boolean bound;

    @Option(names = "--parts", description = "Also divide each variance by term and by basis.")
    private boolean parts;

    @Mixin
    private StateOptions scoring;

    @Mixin
    private DeviceOptions hardware;

    @Override
    void run(Warnings warnings) throws IOException {
        List<Method> methods = parsed(this::methods);
        options.check();
        Input source = input.read(warnings, progress);
        Scenario scenario = options.onto(hardware.onto(scoring.scenario(source), warnings, progress))
                .withoutSteps();
        scenario.notes().forEach(warnings::add);
        boolean hasMethods = !methods.isEmpty() || bases != null;
        scoring.warnOfTheGuess(methods, warnings);
        options.warnOfUnused(methods, !hasMethods && source.fromWorkspace() == null, warnings);
        if (!hasMethods && source.fromWorkspace() == null) {
            warnings.unused("there is no diagram to tune", "--tune");
            warnings.unused("there is no variance to divide", "--parts");
        }

        List<Report.Row> rows = new ArrayList<>();
        PreparedState state = hasMethods || scoring.namesAState() || (hardware.given() && !bound)
                ? analyse(source, scenario, methods, rows, warnings)
                : null;
        Input.FromWorkspace saved = source.fromWorkspace();
        Report report = new Report(
                scenario,
                warnings,
                state,
                state == null ? OptionalDouble.empty() : state.readoutBias(),
                rows,
                saved == null
                        ? null
                        : new Report.Variants(
                                saved.variant(), variants(saved.workspace(), scenario, hasMethods, warnings)),
                bound ? scenario.costFloor() : null,
                parts);
        if (json) {
            ReportJson.print(report, out());
        } else {
            ReportText.print(report, out());
        }
    }

    private List<Method> methods() {
        return methodIds.equals("none")
                ? List.of()
                : List.of(methodIds.split(",", -1)).stream()
                        .map(String::strip)
                        .filter(id -> bases == null || !id.equals(OwnDiagrams.IMPORTED.id()))
                        .map(Methods::byId)
                        .distinct()
                        .toList();
    }

    /** Adds a row for each method, and returns the state that they were scored on. */
    private PreparedState analyse(
            Input source, Scenario scenario, List<Method> methods, List<Report.Row> rows, Warnings warnings) {
        Plan imported = bases == null ? null : scenario.readPlan(bases);
        // Methods never need the state, so they are built beside it, and the costly ones beside the quick.
        Map<Method, String> refused = new ConcurrentHashMap<>();
        Map<Method, CompletableFuture<Optional<Plan>>> plans = new HashMap<>();
        Map<Boolean, CompletableFuture<Optional<Plan>>> latest = new HashMap<>();
        for (Method method : methods) {
            plans.put(
                    method,
                    latest.compute(
                            method.traits().costly(),
                            (costly, before) -> Objects.requireNonNullElse(
                                            before, CompletableFuture.completedFuture(Optional.<Plan>empty()))
                                    .thenApplyAsync(unused -> build(scenario, method, refused))));
        }
        PreparedState state = scoring.prepare(source, scenario, methods, warnings);

        // Each is scored as soon as it is ready.
        for (Method method : methods) {
            Objects.requireNonNull(plans.get(method))
                    .join()
                    .ifPresent(plan -> rows.add(row(method.id(), plan, warnings)));
        }
        List<String> refusals =
                methods.stream().map(refused::get).filter(Objects::nonNull).toList();
        if (imported != null) {
            rows.add(row(imported.method().id(), imported, warnings));
        }
        if (rows.isEmpty() && !refusals.isEmpty()) {
            throw new InputException(refusals.get(0));
        }
        refusals.forEach(warnings::add);
        return state;
    }

    /** Under the workspace's own conditions, as far as no option names others. */
    private List<Report.Row> variants(Workspace saved, Scenario scenario, boolean besideMethods, Warnings warnings) {
        Estimator asked = scenario.settings().estimator();
        Estimator estimator = options.namesAnEstimator()
                ? asked
                : saved.scenario(saved.activeVariant()).settings().estimator();
        if (besideMethods && estimator != asked) {
            warnings.add("The variants are scored with the workspace's " + estimator.id()
                    + " estimator, and the methods are not. Add --as-saved to compare them.");
        }
        Workspace workspace =
                (scoring.namesAState() ? saved.withStateOf(scenario) : saved).with(estimator, scenario.device());
        List<Report.Row> rows = new ArrayList<>();
        // Planning again can change a name, so the variants are matched by their places.
        List<String> savedNames = saved.variants();
        List<String> replannedNames = workspace.variants();
        for (int k = 0; k < savedNames.size(); k++) {
            String name = savedNames.get(k);
            try {
                Plan plan = workspace.planToScore(workspace.variant(replannedNames.get(k)));
                plan.scenario().notes().stream()
                        .filter(note -> note.kind() == Note.Kind.FALLBACK)
                        .forEach(warnings::add);
                rows.add(row(name, plan, warnings));
            } catch (TooLargeException e) {
                warnings.add(name + " is left out. " + e.getMessage());
            }
        }
        return rows;
    }

    private Report.Row row(String name, Plan plan, Warnings warnings) {
        Score score = plan.score();
        // The name of a stopped search says so already, and a report has no --method to finish it with.
        score.notes().stream()
                .filter(note -> !note.callsFor(Remedy.Action.BUILD_AFRESH)
                        && !(scoring.tunes() && note.callsFor(Remedy.Action.TUNE)))
                .forEach(warnings::add);
        if (scoring.tunes() && Double.isFinite(score.variance())) {
            Plan tuned = plan.tuned();
            return row(name, tuned.diagram(), tuned.score(), OptionalDouble.of(score.variance()));
        }
        return row(name, plan.diagram(), score, OptionalDouble.empty());
    }

    private Report.Row row(String name, Diagram diagram, Score score, OptionalDouble untuned) {
        return new Report.Row(name, diagram, score, untuned, parts ? score.byBasis() : List.of());
    }

    private static Optional<Plan> build(Scenario scenario, Method method, Map<Method, String> refused) {
        try {
            return Optional.of(scenario.plan(method));
        } catch (TooLargeException e) {
            refused.put(method, method.id() + " is left out. " + e.getMessage());
            return Optional.empty();
        }
    }
}
