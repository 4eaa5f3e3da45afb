package org.pauliscope.ui.lab;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import org.controlsfx.control.SegmentedButton;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Workbench;

/** The measurement lab: the paper's Algorithm 1, run on the simulated state. */
public final class LabPane extends BorderPane {
    private final SegmentedButton modes = new SegmentedButton();

    public LabPane(Workbench workbench) {
        getStyleClass().addAll("chart-pane", "lab-pane");
        NumberField seed = Controls.styled(NumberField.whole("lab-seed", "Seed", 1, 0, 999_999_999), "small");
        seed.setPrefColumnCount(2);
        Controls.explained(seed, "The same seed gives the same shots.");
        LabModel lab = LabModel.of(workbench);
        addMode("one", "One", "One shot at a time", new ShotPane(workbench, seed));
        addMode(
                "many",
                "Many",
                "Up to a million shots, for several methods",
                new ConvergencePane(
                        lab, new ChartView(workbench, "convergence", "Running estimates of the energy"), seed));
        addMode(
                "repeats",
                "Repeats",
                "A histogram over repeated runs",
                new RepeatsPane(
                        lab, new ChartView(workbench, "repeats", "Histogram of the estimates of repeated runs"), seed));
        addMode(
                "bound",
                "Bound",
                "The paper's confidence bound",
                new BoundPane(workbench.study, workbench.analysis, workbench.selection));
        setTop(Controls.styled(
                Controls.row(modes, Controls.spacer(), Controls.label("Seed", "text-muted", "text-small"), seed),
                "lab-modes"));
        Label blocked = Controls.paragraph("The lab needs a diagram that covers every term.", "problem");
        setBottom(blocked);
        Controls.showWhile(
                blocked, workbench.analysis.evaluation.map(Evaluation::isBiased).orElse(false));
        modes.getButtons().get(0).setSelected(true);
    }

    private void addMode(String id, String title, String explanation, Node pane) {
        ToggleButton button = Controls.styled(Controls.identified(new ToggleButton(title), "lab-mode-" + id), "small");
        Controls.named(button, explanation, explanation);
        button.selectedProperty().addListener((property, old, selected) -> {
            if (selected) {
                setCenter(pane);
            }
        });
        // A second press would otherwise leave no mode selected.
        button.setOnAction(event -> button.setSelected(true));
        modes.getButtons().add(button);
    }
}
