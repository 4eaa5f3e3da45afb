package org.pauliscope.ui.lab;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.pauliscope.method.Method;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.MethodChooser;
import org.pauliscope.ui.common.NumberField;

/** Many shots at once: the running estimates of several methods, inside their predicted bands. */
final class ConvergencePane extends VBox {
    private static final String INTRODUCTION =
            "Run the experiment to watch each estimate close in on the exact energy. The bands are two predicted standard errors, so once every term has had some shots, a line is inside its band 95 % of the time.";

    ConvergencePane(LabModel lab, ChartView view, NumberField seed) {
        super(6);
        ChoiceBox<Long> shots = Controls.styled(
                Controls.choice(
                        "lab-shots",
                        "Shots",
                        List.of(1_000L, 10_000L, 100_000L, 1_000_000L),
                        n -> String.format(Locale.ROOT, "%,d shots", n)),
                "small");
        shots.setValue(1_000_000L);
        Button run = Controls.smallButton(
                "lab-run", "Run", () -> lab.converge(shots.getValue(), seed.longValue()), "accent");
        run.disableProperty().bind(lab.ready.not());
        MenuButton against = new MethodChooser("lab-rivals", "race-", lab.rivals, lab::race);
        against.textProperty()
                .bind(lab.rivals.map(methods -> methods.isEmpty()
                        ? "Against no method"
                        : methods.stream().map(Method::title).collect(Collectors.joining(", ", "Against ", ""))));
        Controls.explained(
                against,
                "Chooses up to " + LabModel.MOST_RIVALS
                        + " methods to race. A search that has not run yet runs first.");
        getChildren().addAll(Controls.row(run, shots, Controls.spacer(), view.exportMenu), against, view);
        Controls.follow(() -> view.show(lab.convergence.get(), INTRODUCTION), lab.convergence);
    }
}
