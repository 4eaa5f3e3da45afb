package org.pauliscope.ui.experiment;

import javafx.stage.Window;
import org.pauliscope.ui.model.Workbench;

/**
 * Opens the window's experiment at its plan.
 *
 * @deprecated Call {@link org.pauliscope.api.Plan#schedule} for circuits. The window has this dialog under Measure › Experiment.
 */
@Deprecated
public final class ScheduleDialog {
    private final ExperimentDialog flow;
    private final Window owner;

    public ScheduleDialog(Workbench workbench, Window owner) {
        flow = ExperimentDialog.of(workbench);
        this.owner = owner;
    }

    public void show() {
        flow.show(owner, ExperimentDialog.Step.PLAN);
    }
}
