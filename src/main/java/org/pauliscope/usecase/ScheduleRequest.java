package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.experiment.Apportioning;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.CountsFile;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.State;
import org.pauliscope.task.Progress;

/**
 * What a schedule is asked to be.
 *
 * @param sampled whether bases are drawn at random; otherwise the seed serves only simulated outcomes
 */
@API(status = INTERNAL)
public record ScheduleRequest(long shots, boolean sampled, long seed, int maxCircuits) {

    /** The table's state gives the predicted error. It shapes the schedule only if the weights were {@code tuned} on it. */
    public PlannedSchedule plan(Scheme scheme, boolean tuned, PairTable table, Progress progress) {
        PlannedSchedule usual =
                PlannedSchedule.of(blind(table.hamiltonian(), scheme, progress), scheme, table, progress);
        if (!tuned || sampled) {
            return usual;
        }
        // The usual schedule sets the weights aside for a model that does not know the state.
        PlannedSchedule followed = PlannedSchedule.of(
                Apportioning.of(table.hamiltonian(), scheme.diagram(), shots, maxCircuits), scheme, table, progress);
        return followed.prediction().error() < usual.prediction().error() ? followed : usual;
    }

    private Schedule blind(Hamiltonian hamiltonian, Scheme scheme, Progress progress) {
        return sampled
                ? Schedule.sampled(scheme, shots, seed, maxCircuits, progress)
                : Schedule.deterministic(hamiltonian, scheme, shots, maxCircuits, progress);
    }

    /** The counts that a noiseless device might return, as JSON. */
    public String simulate(Schedule schedule, State state, Progress progress) {
        // Not the schedule's own seed, whose numbers have already chosen the bases.
        return CountsFile.text(Counts.simulate(schedule, state, ~seed, progress));
    }
}
