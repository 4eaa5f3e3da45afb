package org.pauliscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.usecase.PlannedSchedule;
import org.pauliscope.usecase.Planner;
import org.pauliscope.usecase.QubitOrderAdvice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "schedule", description = "Write the bases to measure, with their shots, and predict the error.")
final class ScheduleCommand extends Subcommand {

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

    @Mixin
    private StateOptions scoring;

    @Mixin
    private DeviceOptions hardware;

    @Option(names = "--simulate", paramLabel = "COUNTS", description = "Also write simulated counts, as JSON.")
    private @Nullable Path simulated;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .csv, .json or .qasm file, or a .zip of one .qasm file per circuit.")
    private Path output;

    @Option(
            names = "--dialect",
            paramLabel = "qasm2|qasm3",
            description = "Of a zip's circuits, whose names then sort in the schedule's order.")
    private @Nullable QasmDialect dialect;

    @Override
    void run(Warnings warnings) {
        ScheduleFile file = new ScheduleFile(checkedFormat(), dialect);
        if (dialect == QasmDialect.QASM2 && file.format() == ScheduleFormat.QASM) {
            throw wrongCall("OpenQASM 2 cannot pick a circuit by an input. Write a .zip, with a file for each.");
        }
        Stream.of(output, simulated)
                .filter(Objects::nonNull)
                .forEach(written -> input.requireApartFrom(written, Stream.concat(scoring.files(), hardware.files())));

        Input source = input.read(warnings);
        Reading reading = source.reading();
        Hamiltonian hamiltonian = reading.hamiltonian();

        ScheduleRequest request =
                new ScheduleRequest(shots, seed != null, Objects.requireNonNullElse(seed, 0L), maxCircuits);
        Settings usual =
                Settings.DEFAULT.with(Methods.SEARCH).with(Estimator.AVERAGED).with(hardware.device(source, warnings));
        ChosenDiagram chosen = ChosenDiagram.of(source, named, usual, options, scoring, warnings, progress);
        scoring.warnOfTheGuess(List.of(chosen.method()), warnings);
        options.warnOfUnused(List.of(chosen.method()), !scoring.tunes(), warnings);
        Variance variance = scoring.variance(hamiltonian, Estimator.AVERAGED, usual.device(), warnings, progress);
        chosen = scoring.tunes() ? chosen.tuned(variance, progress) : chosen;
        chosen.cautions(variance, progress).forEach(warnings::add);
        PlannedSchedule planned =
                new Planner(chosen.scheme(), !chosen.tunedOn().isEmpty(), variance).plan(request, progress);
        AtomicFiles.write(output, planned.encode(file, reading.order()));
        if (simulated != null) {
            AtomicFiles.write(simulated, planned.simulate(request.seed(), progress));
        }
        Schedule schedule = planned.schedule();
        Prediction prediction = planned.prediction();
        if (!planned.fragments().whole()) {
            warnings.add("The error is that of split coefficients. Use estimate --split"
                    + (chosen.settings().guess() == null ? "" : " with the same --guess-file")
                    + ", or the fragments in a .json schedule; plain averaging of these shots does worse.");
        }
        if (chosen.scheme().grouping() != null) {
            warnings.add(
                    "The error counts each term in every shot that covers it, as estimate does. The variance that report gives for "
                            + chosen.method().id() + " counts it only in its own group.");
        }
        if (file.namesQubits()) {
            QubitOrderAdvice.warning(reading).ifPresent(warnings::add);
        }
        if (file.format() == ScheduleFormat.CSV || file.format() == ScheduleFormat.JSON) {
            warnings.unused("only a .zip or .qasm file holds OpenQASM", "--dialect");
        }
        file.caution(schedule.circuits()).ifPresent(warnings::add);
        PrintWriter out = out();
        out.println("Method       " + chosen.method().id()
                + (chosen.tunedOn().isEmpty() ? "" : ", tuned knowing the " + chosen.tunedOn())
                + (seed == null ? ", deterministic" : ", sampled with seed " + seed));
        out.println("Qubit order  " + ScheduleFormat.describe(reading.order()));
        out.println("Shots        " + schedule.shots());
        out.println("Circuits     " + schedule.circuits());
        out.printf(
                Locale.ROOT,
                "Error        %.6g (root mean square, on the %s)%nBias         %.6g%n",
                prediction.error(),
                planned.variance().conditions().state().description(),
                prediction.bias());
        out.println("Unmeasured   " + TermNames.abridged(hamiltonian, prediction.unmeasured()));
        warnings.printAsNotes("Note         ");
    }

    private ScheduleFormat checkedFormat() {
        if (shots < 1 || maxCircuits < 1) {
            throw wrongCall((shots < 1 ? "--shots" : "--max-circuits") + " must be at least 1.");
        }
        List<Path> files = Stream.of(input.file(), output, simulated)
                .filter(Objects::nonNull)
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
        if (Set.copyOf(files).size() < files.size()) {
            throw wrongCall("FILE, --output and --simulate must be different files.");
        }
        return parsed(() -> ScheduleFormat.of(output));
    }
}
