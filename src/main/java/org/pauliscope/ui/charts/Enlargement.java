package org.pauliscope.ui.charts;

import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.ui.common.Controls;

/** Moves a chart's picture to the middle of the window and back. Its button shows only under the pointer, and not in a dialog. */
record Enlargement(ChartView home, StackPane picture, String name, StringProperty enlarged) {

    void install() {
        Button enlarge = Controls.styled(
                Controls.iconButton(
                        "enlarge-" + name, "Enlarge the chart", Feather.MAXIMIZE_2, () -> enlarged.set(name)),
                "on-chart");
        enlarge.setFocusTraversable(false);
        enlarge.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                                () -> home.isHover() && home.getScene().lookup("#chart-stage") != null,
                                home.hoverProperty())
                        .and(enlarged.isNotEqualTo(name))
                        .and(home.exportMenu.disableProperty().not()));
        StackPane.setAlignment(enlarge, Pos.BOTTOM_RIGHT);
        Button back =
                Controls.button("restore-" + name, "Bring the chart back", Feather.MINIMIZE_2, () -> enlarged.set(""));
        back.visibleProperty().bind(enlarged.isEqualTo(name));
        home.getChildren().addAll(enlarge, back);
        enlarged.addListener((property, old, now) -> move(now.equals(name)));
    }

    private void move(boolean out) {
        if (out && home.getScene() != null && home.getScene().lookup("#chart-stage") instanceof Pane stage) {
            VBox.setVgrow(picture, Priority.ALWAYS);
            VBox frame = Controls.styled(
                    new VBox(
                            4,
                            Controls.row(
                                    Controls.label(home.getAccessibleText(), "text-bold"),
                                    Controls.spacer(),
                                    Controls.iconButton(
                                            "close-chart", "Back to the diagram", Feather.X, () -> enlarged.set(""))),
                            picture),
                    "enlarged-chart");
            stage.getChildren().add(frame);

        } else if (!out && picture.getParent() instanceof VBox host) {
            ((Pane) host.getParent()).getChildren().remove(host);

            home.getChildren().add(0, picture);
        }
    }
}
