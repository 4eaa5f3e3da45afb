package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.bench.Experiment;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.format.internal.text.QubitOrderAdvice;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.pauli.Term;
import org.pauliscope.plausibility.DeviceAdvice;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;

/** The circuits to run, each with its shots, and the error to expect of them. */
public final class ShotSchedule {
    /** One run on the device. The circuit is a basis, or "prepared-0" or "prepared-1" for the calibration. */
    public record Row(String circuit, long shots) {}

    private final Plan plan;
    private final PlannedSchedule planned;

    ShotSchedule(Plan plan, PlannedSchedule planned) {
        this.plan = plan;
        this.planned = planned;
    }

    /** The rows in the order in which they are written and run. */
    public List<Row> rows() {
        return planned.circuits().rows().stream()
                .map(row -> new Row(row.circuit().toString(), row.shots()))
                .toList();
    }

    /** The shots of all rows. */
    public long shots() {
        return planned.circuits().shots();
    }

    /** The exact root-mean-square error of the energy on the scenario's state and device. It includes the bias. */
    public double error() {
        return planned.prediction().error();
    }

    /** By how much the terms that no circuit measures shift the energy of that state. */
    public double bias() {
        return planned.prediction().bias();
    }

    /** The terms that no circuit measures. */
    public List<Term> unmeasured() {
        return Arrays.stream(planned.prediction().unmeasured())
                .mapToObj(plan.scenario().hamiltonian().terms()::get)
                .toList();
    }

    /** What the predicted error rests on. */
    public List<Note> notes() {
        return Stream.of(
                        plan.scenario().prepare().notes().stream(),
                        plan.notes().stream(),
                        planned.readoutNote().stream(),
                        planned.diagonalTermsNote().stream(),
                        planned.hiddenBiasNote().stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Writes a .csv, .json or .qasm file, or a .zip of OpenQASM 3 circuits. It returns what to know before running them. */
    public List<Note> save(Path file) {
        ScheduleFormat format = ScheduleFormat.of(file);
        return save(file, new ScheduleFile(format, format == ScheduleFormat.ZIP ? QasmDialect.QASM3 : null));
    }

    /** Writes a .zip of circuits in the dialect "qasm2", "qasm3" or "braket". */
    public List<Note> save(Path zip, String dialect) {
        if (ScheduleFormat.of(zip) != ScheduleFormat.ZIP) {
            throw new InputException("Only a .zip has a choice of dialects.");
        }
        return save(
                zip,
                new ScheduleFile(
                        ScheduleFormat.ZIP,
                        Arrays.stream(QasmDialect.values())
                                .filter(each -> each.name().equalsIgnoreCase(dialect))
                                .findFirst()
                                .orElseThrow(
                                        () -> new InputException("The dialects are qasm2, qasm3 and braket, and not "
                                                + Source.quote(dialect) + "."))));
    }

    /**
     * Likewise, in a form that was chosen apart from the file's name.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public List<Note> save(Path file, ScheduleFile form) {
        Reading reading = plan.scenario().reading();
        AtomicFiles.write(file, planned.content(form, reading), plan.scenario().progress());
        Stream<Note> onQubits = Stream.concat(
                QubitOrderAdvice.warning(reading).stream(),
                DeviceAdvice.onCircuits(plan.scenario().device().setup()).stream());
        return Stream.concat(
                        onQubits.filter(note -> form.namesQubits()),
                        form.caution(planned.circuits().rowCount()).stream())
                .toList();
    }

    /** The counts that the scenario's device might return on its state. The same seed gives the same counts. */
    public Measurements simulate(long seed) {
        return plan.scenario().simulate(planned.circuits(), false, seed);
    }

    /** Estimates the energy from the counts of these circuits, as was planned. A plain list of results follows the rows. */
    public Energy estimate(Measurements counts) {
        Scenario scenario = plan.scenario();
        return Energy.of(
                saved().target(), counts, planned.circuits(), scenario.device().setup(), scenario.progress());
    }

    /**
     * Whether the predicted error is that of split coefficients.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public boolean splits() {
        return !planned.fragments().whole();
    }

    /**
     * The circuits with their whole prediction.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public PlannedSchedule planned() {
        return planned;
    }

    /**
     * The state and the device that the prediction is for.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Conditions conditions() {
        return planned.variance().conditions();
    }

    /**
     * The circuits as a workspace keeps them.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Experiment.Saved saved() {
        return new Experiment.Saved(
                new Experiment.Target(
                        plan.scenario().reading(),
                        splits(),
                        plan.variant().settings().guess()),
                planned.circuits(),
                "Their predicted error is " + (planned.hiddenBiasNote().isPresent() ? "up to " : "")
                        + Numbers.brief(planned.guardedError()) + ", on the "
                        + conditions().stateAndDevice() + "."
                        + planned.hiddenBiasNote()
                                .map(note -> " " + note.facts())
                                .orElse(""));
    }
}
