package org.pauliscope.ui.experiment;

import java.util.Objects;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.ShotSchedule;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.Experiment;
import org.pauliscope.device.Device;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.ui.model.Exports;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.WindowRemedies;
import org.pauliscope.ui.model.Workbench;

/** Sends the experiment's circuits on their way: to a file, or through a simulated device. */
final class Dispatch {
    final Lane simulating;
    final StringProperty simulationFault = new SimpleStringProperty("");

    /** Why the latest Save wrote nothing. */
    final StringProperty replanned = new SimpleStringProperty("");

    private final Scheduler scheduler;
    private final Variants variants;
    private final Scoring scoring;
    private final Opening opening;
    private final Exports exports;

    Dispatch(Scheduler scheduler, Workbench workbench) {
        this.scheduler = scheduler;
        variants = workbench.variants;
        scoring = workbench.scoring;
        opening = workbench.opening;
        exports = workbench.exports;
        simulating = workbench.jobs.lane(Lane.Kind.ASKED);
        workbench.study.whenOpened(simulating::cancel);
    }

    /** Writes the circuits on show: those that were saved before, or else the plan's, which are then kept. */
    void save() {
        ShotSchedule planned = scheduler.schedule();
        Experiment.Saved earlier = scheduler.experiment().saved();
        ScheduleFile file = scheduler.experiment().file();
        Device device = device();
        replanned.set("");
        if ((earlier == null && planned == null) || (file.namesQubits() && !opening.settleQubitOrder())) {
            return;
        }
        if (earlier == null && !device.equals(device())) {
            replanned.set(
                    "That order puts the letters on other qubits of the device, so the plan was made again. Save it now.");
            return;
        }
        // The order may just have been settled, so the readings are taken afresh.
        Experiment.Saved kept = scheduler.experiment().saved();
        Experiment.Saved saved = kept != null
                ? kept
                : Objects.requireNonNull(planned)
                        .saved()
                        .readFor(scheduler.document().reading());
        if (exports.askToStream(
                "Save the circuits",
                "-circuits",
                file.format().extension(),
                () -> Workspace.circuitsFile(saved, file, planned))) {
            variants.update(experiment -> experiment.withSaved(saved));
        }
    }

    private Device device() {
        return variants.device().on(scheduler.document().reading());
    }

    /** Runs the circuits on show on the window's state and device, and takes the counts for the experiment's. */
    void simulate() {
        Scenario scenario = scoring.scenario();
        ShotSchedule planned = scheduler.schedule();
        Experiment.Saved kept = scheduler.experiment().saved();
        Experiment.Saved run = kept != null || planned == null ? kept : planned.saved();
        simulationFault.set("");
        if (run == null || scenario == null) {
            return;
        }
        if (!run.target().reading().hamiltonian().equals(scheduler.document().hamiltonian())) {
            simulationFault.set("The saved circuits are for another form of the Hamiltonian than the one on show.");
            return;
        }
        long seed = scheduler.experiment().request().seed();

        simulating.run(
                "Simulating the experiment",
                job -> scenario.withProgress(job).simulate(run.circuits(), kept != null, seed),
                counts -> variants.update(experiment -> experiment.with(counts.resultsFor(run.target(), null))),
                failure -> simulationFault.set(WindowRemedies.text(failure)));
    }
}
