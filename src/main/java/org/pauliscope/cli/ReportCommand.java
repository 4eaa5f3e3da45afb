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
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.ReadoutEffects;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.scoring.Tuning;
import org.pauliscope.task.InputException;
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

    @Mixin
    private StateOptions scoring;

    @Mixin
    private DeviceOptions hardware;

    @Override
    void run(Warnings warnings) throws IOException {
        List<Method> methods = parsed(this::methods);
        Settings asked = options.over(Settings.DEFAULT);

        Input source = input.read(warnings);
        Reading reading = source.reading();
        Settings settings = scoring.withGuess(asked, reading, warnings).with(hardware.device(source, warnings));
        Problem problem = settings.problem(reading.hamiltonian()).withoutSteps();
        scoring.warnOfTheGuess(methods, warnings);
        options.warnOfUnused(methods, methods.isEmpty() && bases == null, warnings);
        if (methods.isEmpty() && bases == null) {
            warnings.unused("there is no diagram to tune", "--tune");
        }
        boolean scores = !methods.isEmpty() || bases != null || scoring.namesAState() || (hardware.given() && !bound);
        List<Report.Row> rows = new ArrayList<>();
        Variance variance = scores ? analyse(source, methods, settings, problem, rows, warnings) : null;
        CostFloor floor = bound ? problem.costFloor(progress) : null;
        Report report = new Report(
                reading,
                warnings,
                variance,
                settings.conditions(),
                variance != null && variance.device().misreads()
                        ? OptionalDouble.of(new ReadoutEffects(variance).bias(progress))
                        : OptionalDouble.empty(),
                rows,
                floor);
        if (json) {
            report.printJson(out());
        } else {
            report.printText(out());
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

    /** Adds a row for each method, and returns what they were scored with. */
    private Variance analyse(
            Input source,
            List<Method> methods,
            Settings settings,
            Problem problem,
            List<Report.Row> rows,
            Warnings warnings) {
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
                                    .thenApplyAsync(unused -> build(problem, method, refused))));
        }

        Variance variance =
                scoring.variance(source.reading(), settings.estimator(), settings.device(), warnings, progress);
        // Each is scored as soon as it is ready.
        for (Method method : methods) {
            Objects.requireNonNull(schemes.get(method))
                    .join()
                    .ifPresent(scheme -> rows.add(row(method, scheme, problem, variance, warnings)));
        }
        List<String> refusals =
                methods.stream().map(refused::get).filter(Objects::nonNull).toList();
        if (imported != null) {
            rows.add(row(imported.method(), imported.scheme(), problem, variance, warnings));
        }
        if (rows.isEmpty() && !refusals.isEmpty()) {
            throw new InputException(refusals.get(0));
        }
        refusals.forEach(warnings::add);
        return variance;
    }

    private Report.Row row(Method method, Scheme scheme, Problem problem, Variance variance, Warnings warnings) {
        Evaluation evaluation = scheme.evaluate(variance, progress);
        scheme.remarks().forEach(warnings::add);
        SplitCautions.on(method, scheme, problem, variance, () -> evaluation, progress)
                .forEach(warnings::add);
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

    private Optional<Scheme> build(Problem problem, Method method, Map<Method, String> refused) {
        try {
            return Optional.of(problem.scheme(method, progress));
        } catch (TooLargeException e) {
            refused.put(method, method.id() + " is left out. " + e.getMessage());
            return Optional.empty();
        }
    }
}
