package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.device.Device;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.State;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Failures;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;
import org.pauliscope.task.TooLargeException;

/** The state, estimator and device that a variance is for. Variances can be compared only under equal conditions. */
public record Conditions(StateChoice state, Estimator estimator, Device device) {
    /** On a perfect device. */
    public Conditions(StateChoice state, Estimator estimator) {
        this(state, estimator, Device.PERFECT);
    }

    /**
     * The moments and outcomes of a Hamiltonian under these conditions. A state that is out of reach gives way to the
     * next simpler one: ground or guess, then reference, then mixed. The result's conditions and notes say so.
     */
    public Variance on(Hamiltonian hamiltonian, Progress progress) {
        try {
            State prepared = Failures.dependingOn("state", () -> States.prepare(hamiltonian, state, progress));
            PairTable table = new PairTable(hamiltonian, prepared, progress);
            return new Variance(table, estimator, device, table.state().remarks());
        } catch (TooLargeException e) {
            StateChoice simpler = state.equals(StateChoice.GROUND) || state.equals(StateChoice.GUESS)
                    ? StateChoice.REFERENCE
                    : StateChoice.MIXED;
            Variance standIn = new Conditions(simpler, estimator, device).on(hamiltonian, progress);
            String facts = e.getMessage() + " Using the " + simpler.description() + " instead.";
            return standIn.noting(
                    state.equals(StateChoice.GROUND)
                                    && standIn.conditions().state().equals(StateChoice.REFERENCE)
                            ? Note.fallback(facts + " No diagonal term fluctuates on it.")
                                    .with(Remedy.Action.USE_GUESS)
                            : Note.fallback(facts));
        }
    }

    /** To follow a value's name and a comma. */
    public String description() {
        return estimator.id() + ", on the " + stateAndDevice();
    }

    /**
     * To follow "on the".
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public String stateAndDevice() {
        return state.description() + (device.isPerfect() ? "" : ", " + device.description());
    }
}
