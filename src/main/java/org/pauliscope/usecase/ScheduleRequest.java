package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Apportioning;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.CountsFile;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;

/**
 * What a schedule is asked to be.
 *
 * @param sampled whether bases are drawn at random; otherwise the seed serves only simulated outcomes
 */
@API(status = INTERNAL)
public record ScheduleRequest(long shots, boolean sampled, long seed, int maxCircuits) {

    /** The conditions give the predicted error. They shape the schedule only if the weights were {@code tuned} for them. */
    public PlannedSchedule plan(Scheme scheme, boolean tuned, Variance variance, Progress progress) {
        Hamiltonian hamiltonian = variance.table().hamiltonian();
        Schedule blind = sampled
                ? Schedule.sampled(scheme, shots, seed, maxCircuits, progress)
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

    /** The counts that a noiseless device might return, as JSON. */
    public String simulate(PlannedSchedule planned, Progress progress) {
        // Not the schedule's own seed, whose numbers have already chosen the bases.
        return CountsFile.text(Counts.simulate(planned.schedule(), planned.variance(), ~seed, progress));
    }
}
