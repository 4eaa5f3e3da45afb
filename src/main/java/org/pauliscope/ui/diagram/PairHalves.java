package org.pauliscope.ui.diagram;

import java.util.List;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.VariantScores.Shown;

/** The active diagram alone, or beside another with a heading over each. */
final class PairHalves extends HBox {
    private final Label ownHeading = heading("own-heading");
    private final Label otherHeading = heading("other-heading");
    private final VBox own;
    private final VBox other;

    PairHalves(
            SideBySide pair,
            ObservableBooleanValue stale,
            ObservableBooleanValue resultsHidden,
            Region active,
            Region beside) {
        own = half(ownHeading, active);
        other = half(otherHeading, beside);
        ownHeading.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), true);
        Controls.dimWhile(ownHeading, stale);
        setMinSize(0, 0);
        getChildren().addAll(own, other);
        Runnable update = () -> {
            Shown shown = pair.other();
            Controls.setShown(other, shown != null);
            Controls.setShown(ownHeading, shown != null);
            if (shown != null) {
                show(ownHeading, pair.own(), resultsHidden.get());
                show(otherHeading, shown, resultsHidden.get());
                if (pair.otherIsLeft()) {
                    other.toBack();
                } else {
                    other.toFront();
                }
            }
        };
        pair.follow(update);
        Controls.follow(update, resultsHidden);
    }

    private static void show(Label heading, Shown shown, boolean hidden) {
        List<String> lines = shown.heading().lines().toList();
        heading.setText(hidden ? shown.name() : lines.get(0));
        ((Label) heading.getGraphic()).setText(lines.get(lines.size() - 1));
        Controls.explained(heading, hidden ? shown.name() : shown.heading());
    }

    private static Label heading(String id) {
        Label label = Controls.styled(Controls.identified(new Label(), id), "pair-heading");
        label.setMnemonicParsing(false);
        label.setGraphic(
                Controls.styled(Controls.identified(new Label(), id + "-conditions"), "text-muted", "text-small"));
        label.setContentDisplay(ContentDisplay.BOTTOM);
        label.setGraphicTextGap(0);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return label;
    }

    private static VBox half(Label heading, Region picture) {
        VBox half = new VBox(heading, picture);
        VBox.setVgrow(picture, Priority.ALWAYS);
        HBox.setHgrow(half, Priority.ALWAYS);
        half.setPrefWidth(0);
        half.setMinSize(0, 0);
        return half;
    }
}
