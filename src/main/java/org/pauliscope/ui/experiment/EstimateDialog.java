package org.pauliscope.ui.experiment;

import javafx.stage.Window;
import org.pauliscope.ui.model.Workbench;

/**
 * Opens the window's experiment at its counts.
 *
 * @deprecated Call {@link org.pauliscope.api.Scenario#estimate} for an energy. The window has this dialog under Measure › Experiment.
 */
@Deprecated
public final class EstimateDialog {
    private final ExperimentDialog flow;
    private final Window owner;

    public EstimateDialog(Workbench workbench, Window owner) {
        flow = ExperimentDialog.of(workbench);
        this.owner = owner;
    }

    public void show() {
        flow.show(owner, ExperimentDialog.Step.ENERGY);
    }
}
