package org.pauliscope.scheduling;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.LongFunction;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Apportioning;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * Makes schedules for one scheme. The conditions give the predicted error, and so the shots that an error needs and the
 * calibration's part of them. They choose among the bases only if the weights were {@code tuned} for them.
 */
@API(status = INTERNAL)
public record SchedulePlanner(Scheme scheme, boolean tuned, Variance variance) {
    private static final long TRIAL_SHOTS = 100_000;
    private static final long TRIAL_BLOCKS = 2000;

    public SchedulePlanner {
        // An estimate fits its coefficients to the device that it corrects.
        scheme = new Scheme(
                scheme.diagram(),
                scheme.construction(),
                scheme.rule().on(variance.device()),
                scheme.reference(),
                scheme.remarks());
    }

    /** The error is met where the request gives no shots. Shots beyond the last whole block are left out. */
    public PlannedSchedule plan(ScheduleRequest request, double error, Progress progress) {
        long unit = request.unit();
        long trial = request.shots() > 0 ? request.shots() / unit : Math.max(TRIAL_BLOCKS, TRIAL_SHOTS / unit);
        if (trial < 1) {
            throw new InputException(
                    "One block of " + unit + " shots is more than the " + request.shots() + " shots in all.");
        }
        CalibrationShare share = request.calibrates()
                ? CalibrationShare.beside(measurement(request, trial, progress), unit, progress)
                : CalibrationShare.NONE;
        LongFunction<PlannedSchedule> withUnits =
                units -> share.of(units, left -> measurement(request, left, progress));
        PlannedSchedule planned = request.shots() > 0
                ? withUnits.apply(trial)
                : new ShotSearch(withUnits, request, error).fewest(share.fewestUnits(), trial);
        if (request.block() > 0 && planned.circuits().rowCount() > Circuits.MOST_BLOCKS) {
            throw new TooLargeException("This schedule has over a million blocks. Make them larger.");
        }
        return planned;
    }

    private PlannedSchedule measurement(ScheduleRequest request, long units, Progress progress) {
        Hamiltonian hamiltonian = variance.table().hamiltonian();
        long unit = request.unit();
        int cap = request.maxCircuits();
        Schedule blind = request.sampled()
                ? Schedule.sampled(scheme, units, request.seed(), cap, progress).times(unit)
                : Schedule.deterministic(hamiltonian, scheme, variance.device(), units * unit, unit, cap, progress);
        PlannedSchedule usual =
                PlannedSchedule.of(new Circuits(blind, request.block(), 0, 0), scheme, variance, progress);
        if (!tuned || request.sampled()) {
            return usual;
        }
        // The usual schedule sets the weights aside for a model that does not know the state.
        Schedule byWeight =
                Apportioning.of(hamiltonian, scheme.diagram(), units, cap).times(unit);
        PlannedSchedule followed =
                PlannedSchedule.of(new Circuits(byWeight, request.block(), 0, 0), scheme, variance, progress);
        return followed.guardedError() < usual.guardedError() ? followed : usual;
    }
}
