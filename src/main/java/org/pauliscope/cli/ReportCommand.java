package org.pauliscope.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;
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

    @Option(names = "--methods", paramLabel = "A,B|none", description = "Default: ${DEFAULT-VALUE}.")
    private String methodIds = Methods.all().stream()
            .filter(method -> !method.traits().costly())
            .map(Method::id)
            .collect(Collectors.joining(","));

    @Option(names = "--state", paramLabel = "ground|reference|mixed|BITS", description = "Default: ground.")
    private @Nullable StateChoice state;

    @Override
    public Integer call() throws IOException {
        List<Method> methods = methods();
        Settings settings = options.over(Settings.DEFAULT);
        Warnings warnings = new Warnings(command);
        Reading reading = input.read(warnings).reading();
        options.warnOfUnused(methods, methods.isEmpty(), warnings);
        Report report;
        try (TerminalProgress progress = new TerminalProgress()) {
            report = methods.isEmpty() && state == null
                    ? new Report(reading, warnings, null, settings.estimator(), List.of())
                    : analyse(reading, methods, settings, warnings, progress);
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
                            .map(id -> Methods.byId(id.strip()))
                            .distinct()
                            .toList();
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    private Report analyse(
            Reading reading, List<Method> methods, Settings settings, Warnings warnings, Progress progress) {
        Problem problem = MethodOptions.problem(reading.hamiltonian(), settings);
        StateChoice choice = Objects.requireNonNullElse(state, StateChoice.GROUND);
        choice.requireFits(reading.hamiltonian().qubits());
        // Methods never need the state, so they are built beside it.
        List<String> refusals = new ArrayList<>();
        CompletableFuture<Map<Method, Scheme>> schemes =
                CompletableFuture.supplyAsync(() -> build(problem, methods, refusals, progress));

        PairTable table = PairTable.withFallback(reading.hamiltonian(), choice, warnings.list(), progress);
        Variance variance = new Variance(table, settings.estimator());
        List<Report.Row> rows = new ArrayList<>();
        schemes.join().forEach((method, scheme) -> {
            Evaluation evaluation = scheme.evaluate(variance, progress);
            if (!Double.isFinite(evaluation.variance())) {
                warnings.add("The variance of " + method.id() + " is too large to compute.");
            }
            rows.add(new Report.Row(method, scheme.diagram(), evaluation));
        });
        if (rows.isEmpty() && !refusals.isEmpty()) {
            throw new InputException(refusals.get(0));
        }
        refusals.forEach(warnings::add);
        return new Report(reading, warnings, table, settings.estimator(), rows);
    }

    private static Map<Method, Scheme> build(
            Problem problem, List<Method> methods, List<String> refusals, Progress progress) {
        Map<Method, Scheme> schemes = new LinkedHashMap<>();
        for (Method method : methods) {
            try {
                schemes.put(method, problem.scheme(method, progress));
            } catch (TooLargeException e) {
                refusals.add(method.id() + " is left out. " + e.getMessage());
            }
        }
        return schemes;
    }
}
