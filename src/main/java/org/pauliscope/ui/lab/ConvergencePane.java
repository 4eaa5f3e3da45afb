package org.pauliscope.ui.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.NumberField;

/** Many shots at once: the running estimates of several methods, inside their predicted bands. */
final class ConvergencePane extends VBox {
    private static final String INTRODUCTION =
            "Run the experiment to watch each estimate close in on the exact energy. The bands are two predicted standard errors, so a line is inside its band 95 % of the time.";

    private final Map<Method, CheckBox> rivals = new LinkedHashMap<>();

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
                "lab-run", "Run", () -> lab.converge(chosen(), shots.getValue(), seed.longValue()), "accent");
        run.disableProperty().bind(lab.ready.not());
        HBox against = Controls.row(Controls.label("Against", "text-muted"));
        against.setSpacing(8);
        for (Method method : LabModel.RIVALS) {
            CheckBox box = Controls.explained(new CheckBox(method.title()), method.description());
            box.setSelected(method.equals(Methods.LBCS) || method.equals(Methods.LDF));
            box.setMinWidth(USE_PREF_SIZE);
            rivals.put(method, box);
            against.getChildren().add(box);
        }
        getChildren()
                .addAll(
                        Controls.row(run, shots, Controls.spacer(), view.exportMenu),
                        Controls.styled(against, "text-small"),
                        view);
        Controls.follow(() -> view.show(lab.convergence.get(), INTRODUCTION), lab.convergence);
    }

    private List<Method> chosen() {
        return LabModel.RIVALS.stream()
                .filter(method -> Objects.requireNonNull(rivals.get(method)).isSelected())
                .toList();
    }
}
