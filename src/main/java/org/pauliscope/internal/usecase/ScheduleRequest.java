package org.pauliscope.internal.usecase;

import org.pauliscope.estimation.PairTable;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.internal.Apportioning;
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
public record ScheduleRequest(long shots, boolean sampled, long seed, int maxCircuits) {

    public Schedule plan(Hamiltonian hamiltonian, Scheme scheme, Progress progress) {
        return sampled
                ? Schedule.sampled(scheme, shots, seed, maxCircuits, progress)
                : Schedule.deterministic(hamiltonian, scheme, shots, maxCircuits, progress);
    }

    /** The counts that a noiseless device might return, as JSON. */
    public String simulate(Schedule schedule, State state, Progress progress) {
        // Not the schedule's own seed, whose numbers have already chosen the bases.
        return CountsFile.text(Counts.simulate(schedule, state, ~seed, progress));
    }

    /**
     * For weights that were tuned on the table's state. The usual schedule would set them aside for a model that does not
     * know the state, so the shots follow the weights wherever that predicts a smaller error.
     */
    public Schedule planKnowing(PairTable table, Scheme scheme, Progress progress) {
        Schedule usual = plan(table.hamiltonian(), scheme, progress);
        Schedule followed =
                sampled ? usual : Apportioning.of(table.hamiltonian(), scheme.diagram(), shots, maxCircuits);
        return followed.predict(table, progress).error()
                        < usual.predict(table, progress).error()
                ? followed
                : usual;
    }
}
