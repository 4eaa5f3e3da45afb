package org.pauliscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.ScheduleOptions;
import org.pauliscope.api.ShotSchedule;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.task.Quotes;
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

        Input source = input.read(warnings, progress);
        Scenario scenario =
                hardware.onto(scoring.scenario(source), warnings, progress).withEstimator(Estimator.AVERAGED);
        scenario.notes().forEach(warnings::add);

        Plan chosen = options.plan(source, scenario, named, Methods.SEARCH, scoring);
        List<Method> methods = List.of(chosen.method());
        scoring.warnOfTheGuess(methods, warnings);
        options.warnOfUnused(methods, !scoring.tunes(), warnings);
        scoring.prepare(source, scenario, methods, warnings);
        Plan tuned = scoring.tunes() ? chosen.tuned() : chosen;
        Plan plan = tuned.scoredOn(tuned.scenario().withEstimator(Estimator.AVERAGED));
        plan.cautions().forEach(warnings::add);

        ShotSchedule schedule = plan.schedule(request());
        schedule.notes().forEach(warnings::add);
        schedule.save(output, file).forEach(warnings::add);
        if (simulated != null) {
            schedule.simulate(Objects.requireNonNullElse(seed, 0L)).save(simulated);
        }
        if (file.format() == ScheduleFormat.CSV || file.format() == ScheduleFormat.JSON) {
            warnings.unused("only a .zip or .qasm file holds OpenQASM", "--dialect");
        }
        warnOfThePlan(schedule, plan, warnings);
        print(schedule, plan, warnings);
    }

    private ScheduleOptions request() {
        ScheduleOptions request = (shots != null
                        ? ScheduleOptions.shots(shots)
                        : ScheduleOptions.error(Objects.requireNonNull(error)))
                .withMaxCircuits(maxCircuits);
        request = seed == null ? request : request.withSeed(seed);
        request = block == null ? request : request.withBlock(block);
        return calibrate ? request.withCalibration() : request;
    }

    private void warnOfThePlan(ShotSchedule schedule, Plan plan, Warnings warnings) {
        if (shots != null && schedule.shots() < shots) {
            warnings.add(
                    "--shots is not a multiple of --block, so " + (shots - schedule.shots()) + " shots were left out.");
        }
        if (schedule.splits()) {
            warnings.add("The error is that of split coefficients. Use estimate --split"
                    + (plan.scenario().settings().guess() == null ? "" : " with the same --guess-file")
                    + ", or the fragments in a .json schedule; plain averaging of these shots does worse.");
        }
        if (plan.isGrouping()) {
            warnings.add(
                    "The error counts each term in every shot that covers it, as estimate does. The variance that report gives for "
                            + plan.method().id() + " counts it only in its own group.");
        }
    }

    private void print(ShotSchedule schedule, Plan plan, Warnings warnings) {
        Circuits circuits = schedule.saved().circuits();
        Reading reading = plan.scenario().reading();
        PrintWriter out = out();
        plan.variantName().ifPresent(name -> out.println("Variant      " + Quotes.printable(name)));
        out.println("Method       " + plan.method().id()
                + (plan.tunedOn().isEmpty() ? "" : ", tuned knowing the " + plan.tunedOn())
                + (seed == null ? ", deterministic" : ", sampled with seed " + seed));
        out.println("Qubit order  " + ScheduleFormat.describe(reading.order()));
        reading.encoding().ifPresent(encoding -> out.println("Encoding     " + encoding));
        out.println("Shots        " + circuits.shots());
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
                schedule.error(),
                schedule.conditions().stateAndDevice(),
                schedule.bias());
        out.println("Unmeasured   " + TermNames.abridged(schedule.unmeasured()));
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
