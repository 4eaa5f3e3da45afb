package org.pauliscope.ui.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.device.DeviceButton;
import org.pauliscope.ui.model.Workbench;

/** One flow from the error wanted, through the circuits and their counts, to the energy. All of it is kept on the bench. */
@API(status = INTERNAL)
public final class ExperimentDialog {
    public enum Step {
        PLAN("1  Plan"),
        CIRCUITS("2  Circuits"),
        ENERGY("3  Counts and energy");

        private final String title;

        Step(String title) {
            this.title = title;
        }
    }

    private final BooleanProperty showing = new SimpleBooleanProperty();
    private final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.PLAN);
    private final BorderPane content = new BorderPane();
    private @Nullable Dialog<ButtonType> dialog;

    /** The window's one, which is made when it is first needed. */
    public static ExperimentDialog of(Workbench workbench) {
        return workbench.feature(ExperimentDialog.class, ExperimentDialog::new);
    }

    private ExperimentDialog(Workbench workbench) {
        Scheduler scheduler = new Scheduler(workbench, showing);
        Dispatch dispatch = new Dispatch(scheduler, workbench);
        CountsEntry entry = new CountsEntry(scheduler, showing, workbench.jobs);
        PlanPage plan =
                new PlanPage(scheduler, new ChartView(workbench, "cap", "Error and bias against the cap on circuits"));
        CircuitsPage circuits = new CircuitsPage(scheduler, dispatch);
        EnergyPage energy =
                new EnergyPage(scheduler, dispatch, entry, workbench.opening, workbench.exports, workbench.jobs);
        Map<Step, Node> pages = Map.of(Step.PLAN, plan, Step.CIRCUITS, circuits, Step.ENERGY, energy);
        HBox steps = Controls.styled(
                Controls.row(
                        tab(Step.PLAN, plan.summary),
                        tab(Step.CIRCUITS, circuits.summary),
                        tab(Step.ENERGY, energy.summary),
                        Controls.spacer(),
                        Controls.label("Device", "text-muted"),
                        new DeviceButton("experiment-device", workbench.variants, workbench.opening, null)),
                "steps");
        content.setTop(steps);
        content.setPrefSize(900, 520);
        Controls.follow(() -> content.setCenter(pages.get(step.get())), step);
    }

    private Dialog<ButtonType> framed(Window owner) {
        Dialog<ButtonType> frame = Dialogs.of(owner, "Experiment", content, "Close");
        Button next = Dialogs.button(
                frame,
                "experiment-next",
                "Next",
                true,
                () -> step.set(Step.values()[step.get().ordinal() + 1]));
        next.setDefaultButton(false);
        next.visibleProperty().bind(step.isNotEqualTo(Step.ENERGY));
        showing.bind(frame.showingProperty());
        return frame;
    }

    private ToggleButton tab(Step own, ObservableValue<String> summary) {
        Label line = Controls.styled(new Label(), "text-small", "step-summary");
        line.textProperty().bind(summary);
        ToggleButton button = Controls.styled(
                Controls.identified(new ToggleButton(), "step-" + own.name().toLowerCase(Locale.ROOT)), "step");
        button.setGraphic(new VBox(Controls.label(own.title, "text-bold"), line));
        button.setAccessibleText(own.title);
        button.setPrefWidth(215);
        button.setOnAction(event -> {
            step.set(own);
            button.setSelected(true);
        });
        Controls.follow(() -> button.setSelected(step.get() == own), step);
        return button;
    }

    /** Where the user left off. */
    public void show(Window owner) {
        if (dialog == null) {
            dialog = framed(owner);
        }
        dialog.show();
    }

    public void show(Window owner, Step first) {
        step.set(first);
        show(owner);
    }
}
