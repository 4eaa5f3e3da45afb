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
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.format.internal.text.QubitOrderAdvice;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.scheduling.SchedulePlanner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "schedule", description = "Write the bases to measure, with their shots, and predict the error.")
final class ScheduleCommand extends Subcommand {

    @Mixin
    private MethodOptions options;

    @Option(names = "--method", paramLabel = "M", description = "Default: search, or a workspace's own diagram.")
    private @Nullable Method named;

    @Option(names = "--shots", paramLabel = "N", description = "The number of shots in all.")
    private @Nullable Long shots;

    @Option(names = "--error", paramLabel = "EPS", description = "In place of --shots: as many as this error needs.")
    private @Nullable Double error;

    @Option(
            names = "--block",
            paramLabel = "N",
            description = "Every row has exactly N shots, and a basis may have several rows.")
    private @Nullable Long block;

    @Option(
            names = "--calibrate",
            description = "Add the circuits prepared-0 and prepared-1, which measure the readout errors.")
    private boolean calibrate;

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
            paramLabel = "qasm2|qasm3|braket",
            description = "Of a zip's circuits, whose names then sort in the schedule's order.")
    private @Nullable QasmDialect dialect;

    @Override
    void run(Warnings warnings) {
        ScheduleFile file = new ScheduleFile(checkedFormat(), dialect);
        if (dialect != null && dialect != QasmDialect.QASM3 && file.format() == ScheduleFormat.QASM) {
            throw wrongCall(dialect.title + " cannot pick a circuit by an input. Write a .zip, with a file for each.");
        }
        Stream.of(output, simulated)
                .filter(Objects::nonNull)
                .forEach(written -> input.requireApartFrom(written, Stream.concat(scoring.files(), hardware.files())));

        Input source = input.read(warnings);
        Reading reading = source.reading();

        ScheduleRequest request = new ScheduleRequest(
                Objects.requireNonNullElse(shots, 0L),
                seed != null,
                Objects.requireNonNullElse(seed, 0L),
                maxCircuits,
                Objects.requireNonNullElse(block, 0L),
                calibrate);
        Settings usual =
                Settings.DEFAULT.with(Methods.SEARCH).with(Estimator.AVERAGED).with(hardware.device(source, warnings));
        ChosenDiagram chosen = ChosenDiagram.of(source, named, usual, options, scoring, warnings, progress);
        scoring.warnOfTheGuess(List.of(chosen.method()), warnings);
        options.warnOfUnused(List.of(chosen.method()), !scoring.tunes(), warnings);
        Variance variance = scoring.variance(source.reading(), Estimator.AVERAGED, usual.device(), warnings, progress);
        chosen = scoring.tunes() ? chosen.tuned(variance, progress) : chosen;
        chosen.cautions(variance, progress).forEach(warnings::add);
        PlannedSchedule planned = new SchedulePlanner(
                        chosen.scheme(), !chosen.tunedOn().isEmpty(), variance)
                .plan(request, Objects.requireNonNullElse(error, 0.0), progress);
        AtomicFiles.write(output, planned.encode(file, reading));
        if (simulated != null) {
            AtomicFiles.write(
                    simulated, PlannedSchedule.simulate(planned.circuits(), variance, request.seed(), progress));
        }
        warnOfThePlan(planned, chosen, warnings);
        if (file.namesQubits()) {
            QubitOrderAdvice.warning(reading).ifPresent(warnings::add);
            hardware.adviceOnCircuits(source).ifPresent(warnings::add);
        }
        if (file.format() == ScheduleFormat.CSV || file.format() == ScheduleFormat.JSON) {
            warnings.unused("only a .zip or .qasm file holds OpenQASM", "--dialect");
        }
        file.caution(planned.circuits().rowCount()).ifPresent(warnings::add);
        print(planned, chosen, reading, warnings);
    }

    private void warnOfThePlan(PlannedSchedule planned, ChosenDiagram chosen, Warnings warnings) {
        if (shots != null && planned.circuits().shots() < shots) {
            warnings.add("--shots is not a multiple of --block, so "
                    + (shots - planned.circuits().shots()) + " shots were left out.");
        }
        planned.hiddenBiasNote().ifPresent(warnings::add);
        planned.readoutNote().ifPresent(warnings::add);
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
    }

    private void print(PlannedSchedule planned, ChosenDiagram chosen, Reading reading, Warnings warnings) {
        Circuits circuits = planned.circuits();
        Prediction prediction = planned.prediction();
        PrintWriter out = out();
        out.println("Method       " + chosen.method().id()
                + (chosen.tunedOn().isEmpty() ? "" : ", tuned knowing the " + chosen.tunedOn())
                + (seed == null ? ", deterministic" : ", sampled with seed " + seed));
        out.println("Qubit order  " + ScheduleFormat.describe(reading.order()));
        reading.encoding().ifPresent(encoding -> out.println("Encoding     " + encoding));
        out.println("Shots         " + circuits.shots());
        out.println("Circuits     " + circuits.schedule().circuits());
        if (circuits.block() > 0) {
            out.println("Rows         " + circuits.rowCount() + ", of " + circuits.block() + " shots each");
        }
        if (circuits.calibrates()) {
            out.println("Calibration  " + circuits.zeros() + " shots of prepared-0, and " + circuits.ones()
                    + " of prepared-1");
        }
        out.printf(
                Locale.ROOT,
                "Error        %.6g (root mean square, on the %s)%nBias         %.6g%n",
                prediction.error(),
                planned.variance().conditions().stateAndDevice(),
                prediction.bias());
        out.println("Unmeasured   " + TermNames.abridged(reading.hamiltonian(), prediction.unmeasured()));
        warnings.printAsNotes("Note         ");
    }

    private ScheduleFormat checkedFormat() {
        if ((shots == null) == (error == null)) {
            throw wrongCall("Give one of --shots and --error.");
        }
        if (error != null && !(error > 0 && Double.isFinite(error))) {
            throw wrongCall("--error must be above 0.");
        }
        if ((shots != null && shots < 1) || (block != null && block < 1) || maxCircuits < 1) {
            throw wrongCall((maxCircuits < 1 ? "--max-circuits" : block != null && block < 1 ? "--block" : "--shots")
                    + " must be at least 1.");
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
