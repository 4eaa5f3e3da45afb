package org.pauliscope.ui.experiment;

import java.util.Objects;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QubitMeaning;
import org.pauliscope.scheduling.PlannedSchedule;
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
        Scheduler.Plan ready = scheduler.plan.get();
        PlannedSchedule planned = scheduler.planned();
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
                : new Experiment.Saved(
                        new Experiment.Target(
                                scheduler.document().reading(),
                                Objects.requireNonNull(ready).target().split(),
                                ready.target().guess()),
                        Objects.requireNonNull(planned).circuits(),
                        Scheduler.describe(planned));
        Reading reading = saved.target().reading();
        boolean current = planned != null && planned.circuits().equals(saved.circuits());
        if (exports.ask(
                "Save the circuits",
                "-circuits",
                file.format().extension(),
                progress -> current && planned != null
                        ? planned.encode(file, reading)
                        : file.encode(saved.circuits(), QubitMeaning.of(reading), null))) {
            variants.update(experiment -> experiment.withSaved(saved));
        }
    }

    private Device device() {
        return variants.device().on(scheduler.document().reading());
    }

    /** Runs the circuits on show on the window's state and device, and takes the counts for the experiment's. */
    void simulate() {
        Scheduler.Plan ready = scheduler.plan.get();
        Variance variance = scoring.variance();
        Experiment.Saved saved = scheduler.experiment().saved();
        Circuits circuits = scheduler.circuits();
        Experiment.Target target = saved != null ? saved.target() : ready != null ? ready.target() : null;
        simulationFault.set("");
        if (circuits == null || target == null || variance == null) {
            return;
        }
        if (!target.reading().hamiltonian().equals(scheduler.document().hamiltonian())) {
            simulationFault.set("The saved circuits are for another form of the Hamiltonian than the one on show.");
            return;
        }
        long seed = scheduler.experiment().request().seed();
        DeviceSetup described = variants.device();
        DeviceSetup device =
                described.misfit(target.reading()).isPresent() ? DeviceSetup.of(variance.device()) : described;
        String origin = "as simulated " + (saved == null ? "" : "with the saved circuits ") + "on the "
                + variance.conditions().stateAndDevice()
                + (variance.device().mixing() > 0
                        ? ". With the mixing, endless shots would give "
                        : ". Endless shots would give ")
                + Numbers.fixed(variance.energy(), 6);
        simulating.run(
                "Simulating the experiment",
                job -> PlannedSchedule.simulate(circuits, variance, seed, job),
                text -> variants.update(experiment -> experiment.with(
                        new Experiment.Results(target, text, origin, null, device, Experiment.Hints.NONE))),
                failure -> simulationFault.set(WindowRemedies.text(failure)));
    }
}
