package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Apportioning;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;

/**
 * Makes schedules for one scheme. The conditions give the predicted error, and so the shots that an error needs and the
 * calibration's part of them. They choose among the bases only if the weights were {@code tuned} for them.
 */
@API(status = INTERNAL)
public record Planner(Scheme scheme, boolean tuned, Variance variance) {

    public PlannedSchedule plan(ScheduleRequest request, Progress progress) {
        long shots = request.shots();
        int maxCircuits = request.maxCircuits();
        boolean sampled = request.sampled();
        Hamiltonian hamiltonian = variance.table().hamiltonian();
        Schedule blind = sampled
                ? Schedule.sampled(scheme, shots, request.seed(), maxCircuits, progress)
                : Schedule.deterministic(hamiltonian, scheme, shots, maxCircuits, progress);
        PlannedSchedule usual = PlannedSchedule.of(blind, scheme, variance, progress);
        if (!tuned || sampled) {
            return usual;
        }
        // The usual schedule sets the weights aside for a model that does not know the state.
        PlannedSchedule followed = PlannedSchedule.of(
                Apportioning.of(hamiltonian, scheme.diagram(), shots, maxCircuits), scheme, variance, progress);
        return followed.prediction().error() < usual.prediction().error() ? followed : usual;
    }
}
