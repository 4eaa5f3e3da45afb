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
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;
import org.pauliscope.usecase.Tuning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Print the exact variance of each method.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private InputOptions input;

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

    @Mixin
    private StateOptions scoring;

    @Override
    public Integer call() throws IOException {
        List<Method> methods = methods();
        Settings asked = options.over(Settings.DEFAULT);
        Warnings warnings = new Warnings(command);
        Input source = input.read(warnings);
        Reading reading = source.reading();
        Settings settings = scoring.withGuess(asked, reading.hamiltonian().qubits());
        Problem problem = settings.problem(reading.hamiltonian()).withoutSteps();
        scoring.warnOfTheGuess(methods, warnings);
        options.warnOfUnused(methods, methods.isEmpty() && bases == null, warnings);
        if (methods.isEmpty() && bases == null) {
            warnings.unused("there is no diagram to tune", "--tune");
        }
        Report report;
        try (TerminalProgress progress = new TerminalProgress()) {
            report = methods.isEmpty() && bases == null && !scoring.namesAState()
                    ? new Report(reading, warnings, null, settings.estimator(), List.of(), null)
                    : analyse(source, methods, settings, problem, warnings, progress);
            if (bound) {
                report = report.with(CostFloor.of(
                        reading.hamiltonian(),
                        problem.with(settings.estimator(), SearchSize.FULL)
                                .scheme(Methods.SEARCH, progress)
                                .diagram(),
                        progress));
            }
        }
        if (json) {
            report.printJson(command.commandLine().getOut());
        } else {
            report.printText(command.commandLine().getOut());
        }
        return 0;
    }

    private List<Method> methods() {
        try {
            return methodIds.equals("none")
                    ? List.of()
                    : List.of(methodIds.split(",", -1)).stream()
                            .map(String::strip)
                            .filter(id -> bases == null || !id.equals(OwnDiagrams.IMPORTED.id()))
                            .map(Methods::byId)
                            .distinct()
                            .toList();
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    private Report analyse(
            Input source,
            List<Method> methods,
            Settings settings,
            Problem problem,
            Warnings warnings,
            Progress progress) {
        Reading reading = source.reading();
        ChosenDiagram imported = bases == null ? null : ChosenDiagram.imported(bases, source, settings, warnings);
        // Methods never need the state, so they are built beside it, and the costly ones beside the quick.
        Map<Method, String> refused = new ConcurrentHashMap<>();
        Map<Method, CompletableFuture<Optional<Scheme>>> schemes = new HashMap<>();
        Map<Boolean, CompletableFuture<Optional<Scheme>>> latest = new HashMap<>();
        for (Method method : methods) {
            schemes.put(
                    method,
                    latest.compute(
                            method.traits().costly(),
                            (costly, before) -> Objects.requireNonNullElse(
                                            before, CompletableFuture.completedFuture(Optional.<Scheme>empty()))
                                    .thenApplyAsync(unused -> build(problem, method, refused, progress))));
        }

        Variance variance = scoring.variance(reading.hamiltonian(), settings.estimator(), warnings, progress);
        List<Report.Row> rows = new ArrayList<>();
        // Each is scored as soon as it is ready.
        for (Method method : methods) {
            Objects.requireNonNull(schemes.get(method))
                    .join()
                    .ifPresent(scheme -> rows.add(row(method, scheme, variance, warnings, progress)));
        }
        List<String> refusals =
                methods.stream().map(refused::get).filter(Objects::nonNull).toList();
        if (imported != null) {
            rows.add(row(imported.method(), imported.scheme(), variance, warnings, progress));
        }
        if (rows.isEmpty() && !refusals.isEmpty()) {
            throw new InputException(refusals.get(0));
        }
        refusals.forEach(warnings::add);
        return new Report(reading, warnings, variance.table(), settings.estimator(), rows, null);
    }

    private Report.Row row(Method method, Scheme scheme, Variance variance, Warnings warnings, Progress progress) {
        scheme.notes().stream().filter(note -> !warnings.list().contains(note)).forEach(warnings::add);
        Evaluation evaluation = scheme.evaluate(variance, progress);
        if (evaluation.isBiased()) {
            warnings.add("The estimate of " + method.id() + " is biased, so it has no variance. It does not cover "
                    + TermNames.abridged(variance.table().hamiltonian(), evaluation.uncovered()) + ".");
        } else if (!Double.isFinite(evaluation.variance())) {
            warnings.add("The variance of " + method.id() + " is too large to compute.");
        } else if (scoring.tunes()) {
            Scheme tuned = Tuning.of(scheme, variance, progress);
            return new Report.Row(
                    method,
                    tuned.diagram(),
                    tuned.evaluate(variance, progress),
                    OptionalDouble.of(evaluation.variance()));
        }
        return new Report.Row(method, scheme.diagram(), evaluation, OptionalDouble.empty());
    }

    private static Optional<Scheme> build(
            Problem problem, Method method, Map<Method, String> refused, Progress progress) {
        try {
            return Optional.of(problem.scheme(method, progress));
        } catch (TooLargeException e) {
            refused.put(method, method.id() + " is left out. " + e.getMessage());
            return Optional.empty();
        }
    }
}
