package org.pauliscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.CountsFile;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "schedule", description = "Write the bases to measure, with their shots, and predict the error.")
final class ScheduleCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private InputOptions input;

    @Mixin
    private MethodOptions options;

    @Option(names = "--method", paramLabel = "M", description = "Default: search, or a workspace's own diagram.")
    private @Nullable Method named;

    @Option(names = "--shots", paramLabel = "N", required = true, description = "The number of shots in all.")
    private long shots;

    @Option(names = "--seed", paramLabel = "K", description = "Draw a random sample, not the deterministic schedule.")
    private @Nullable Long seed;

    @Option(names = "--max-circuits", paramLabel = "C", description = "The most distinct bases.")
    private int maxCircuits = Schedule.NO_CAP;

    @Option(
            names = "--state",
            paramLabel = "ground|reference|mixed|BITS",
            description = "For the predicted error and simulated counts only (default: ground).")
    private StateChoice state = StateChoice.GROUND;

    @Option(names = "--simulate", paramLabel = "COUNTS", description = "Also write simulated counts, as JSON.")
    private @Nullable Path simulated;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .csv, .json or .qasm file, or a .zip of one .qasm file per circuit.")
    private Path output;

    @Override
    public void run() {
        ScheduleFormat format = checkedFormat();
        input.requireApartFrom(output);
        if (simulated != null) {
            input.requireApartFrom(simulated);
        }
        Reading reading = input.read();
        Hamiltonian hamiltonian = reading.hamiltonian();
        state.requireFits(hamiltonian.qubits());
        List<String> notes = new ArrayList<>(reading.warnings());
        Schedule schedule;
        PairTable table;
        Prediction prediction;
        try (TerminalProgress progress = new TerminalProgress()) {
            Scheme scheme =
                    input.scheme(named, Methods.SEARCH, options.problem(hamiltonian, Estimator.AVERAGED), progress);
            schedule = seed == null
                    ? Schedule.deterministic(hamiltonian, scheme, shots, maxCircuits, progress)
                    : Schedule.sampled(scheme, shots, seed, maxCircuits, progress);
            AtomicFiles.write(output, format.encode(schedule, reading.order()));
            table = PairTable.withFallback(hamiltonian, state, notes, progress);
            prediction = schedule.predict(table, progress);
            if (simulated != null) {
                // Not the schedule's own seed, whose numbers have already chosen the bases.
                long outcomeSeed = ~Objects.requireNonNullElse(seed, 0L);
                AtomicFiles.write(
                        simulated, CountsFile.text(Counts.simulate(schedule, table.state(), outcomeSeed, progress)));
            }
        }
        PrintWriter out = command.commandLine().getOut();
        out.println("Method       " + input.method(named, Methods.SEARCH).id()
                + (seed == null ? ", deterministic" : ", sampled with seed " + seed));
        out.println("Qubit order  " + ScheduleFormat.describe(reading.order()));
        out.println("Shots        " + schedule.shots());
        out.println("Circuits     " + schedule.circuits());
        out.printf(
                Locale.ROOT,
                "Error        %.6g (root mean square, on the %s)%nBias         %.6g%n",
                prediction.error(),
                table.state().choice().description(),
                prediction.bias());
        out.println("Unmeasured   "
                + TermNames.abridged(Arrays.stream(prediction.unmeasured())
                        .mapToObj(hamiltonian.terms()::get)
                        .toList()));
        notes.forEach(note -> out.println("Note         " + note));
    }

    private ScheduleFormat checkedFormat() {
        if (shots < 1 || maxCircuits < 1) {
            throw new ParameterException(
                    command.commandLine(), (shots < 1 ? "--shots" : "--max-circuits") + " must be at least 1.");
        }
        List<Path> files = Stream.of(command.positionalParameters().get(0).<Path>getValue(), output, simulated)
                .filter(Objects::nonNull)
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
        if (Set.copyOf(files).size() < files.size()) {
            throw new ParameterException(
                    command.commandLine(), "FILE, --output and --simulate must be different files.");
        }
        try {
            return ScheduleFormat.of(output);
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
