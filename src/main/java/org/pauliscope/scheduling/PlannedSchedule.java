package org.pauliscope.scheduling;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.CountsFile;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QubitMeaning;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.FileContent;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** Circuits with their exact error, which includes the calibration's scatter, under the conditions of {@code variance}. */
@API(status = INTERNAL)
public record PlannedSchedule(Circuits circuits, Fragments fragments, Prediction prediction, Variance variance) {
    public static PlannedSchedule of(Circuits circuits, Scheme scheme, Variance variance, Progress progress) {
        Schedule schedule = circuits.schedule();
        Fragments fragments =
                scheme.rule().fragments(variance.table().hamiltonian(), schedule.shotsByBasis(), progress);
        return new PlannedSchedule(
                circuits,
                fragments,
                Prediction.of(variance, schedule.shotsByBasis(), fragments, progress),
                variance.under(Estimator.AVERAGED));
    }

    public Schedule schedule() {
        return circuits.schedule();
    }

    PlannedSchedule calibrated(long zeros, long ones, double addedVariance) {
        return new PlannedSchedule(
                new Circuits(schedule(), circuits.block(), zeros, ones),
                fragments,
                new Prediction(
                        Math.hypot(prediction.standardDeviation(), Math.sqrt(addedVariance)),
                        prediction.bias(),
                        prediction.unmeasured()),
                variance);
    }

    /** A bit string, like the mixed state, gives most terms the mean 0, so it hides the bias of leaving them out. */
    public boolean hidesBias() {
        StateChoice state = variance.conditions().state();
        return switch (state.kind()) {
            case REFERENCE, BITS, MIXED -> true;
            case FILE -> Objects.requireNonNull(state.amplitudes()).size() == 1;
            case GROUND, GUESS -> false;
        };
    }

    /** The bias that a plan must allow for. Where the state hides it, that is a bound which holds on any state. */
    public double guardedBias() {
        double[] alpha = variance.table().hamiltonian().coefficients();
        return hidesBias()
                ? Arrays.stream(prediction.unmeasured())
                        .mapToDouble(term -> Math.abs(alpha[term]))
                        .sum()
                : Math.abs(prediction.bias());
    }

    /** The root-mean-square error with that bias. */
    public double guardedError() {
        return Math.hypot(prediction.standardDeviation(), guardedBias());
    }

    /** Says so where the predicted bias is small only because the state hides it. */
    public Optional<Note> hiddenBiasNote() {
        int unmeasured = prediction.unmeasured().length;
        return !hidesBias() || unmeasured == 0
                ? Optional.empty()
                : Optional.of(Note.caveat("The " + variance.conditions().state().description()
                        + " hides the bias of the " + Numbers.count(unmeasured, "unmeasured term")
                        + ". On any state that bias is at most " + Numbers.brief(guardedBias()) + "."));
    }

    /** Says so where the predicted scatter is that of a bit string, on which the diagonal terms have none. */
    public Optional<Note> diagonalTermsNote() {
        StateChoice state = variance.conditions().state();
        List<PauliString> strings = variance.table().hamiltonian().strings();
        boolean applies = hidesBias()
                && state.kind() != StateChoice.Kind.MIXED
                && variance.device().mixing() == 0
                && strings.stream().anyMatch(PauliString::isDiagonal);
        return Optional.of(Note.caveat("Terms with only Z do not fluctuate on the " + state.description()
                        + ", so another state may need more shots."))
                .filter(note -> applies);
    }

    /** What the error rests on, beside the schedule. */
    public Optional<Note> readoutNote() {
        if (variance.device().misreads() == circuits.calibrates()) {
            return Optional.empty();
        }
        return Optional.of(Note.caveat(
                !circuits.calibrates()
                        ? "The error holds if the estimate undoes these readout errors, and they are the device's true ones."
                        : "No readout errors were given, so the error is for none, and the calibration has the shots that "
                                + Device.of(CalibrationShare.ASSUMED_RATE, 0).rates() + " would need."));
    }

    /** In JSON, each circuit has its fragment where the coefficients are split. */
    public FileContent content(ScheduleFile file, Reading reading) {
        return file.content(circuits, QubitMeaning.of(reading), fragments.whole() ? null : this::coefficients);
    }

    private Map<String, Double> coefficients(PauliString basis) {
        Fragments.Fragment part = fragments.partOf(
                basis, schedule().shotsByBasis().getOrDefault(basis, 0L).doubleValue());
        Map<String, Double> byLabel = new LinkedHashMap<>();
        for (int i = 0; i < part.members().length; i++) {
            byLabel.put(fragments.strings().get(part.members()[i]).toString(), part.coefficients()[i]);
        }
        return byLabel;
    }

    /** The counts that the device might return, as JSON. */
    public static String simulate(Circuits circuits, Variance variance, long seed, Progress progress) {
        // Not the schedule's own seed, whose numbers have already chosen the bases.
        return CountsFile.text(circuits.simulate(variance, ~seed, progress));
    }
}
