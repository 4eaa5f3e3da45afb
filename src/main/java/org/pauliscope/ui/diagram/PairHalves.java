package org.pauliscope.ui.diagram;

import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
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

    PairHalves(SideBySide pair, ObservableBooleanValue resultsHidden, Region active, Region beside) {
        own = half(ownHeading, active);
        other = half(otherHeading, beside);
        ownHeading.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), true);
        setMinSize(0, 0);
        getChildren().addAll(own, other);
        Runnable update = () -> {
            Shown shown = pair.other();
            Controls.setShown(other, shown != null);
            Controls.setShown(ownHeading, shown != null);
            if (shown != null) {
                ownHeading.setText(
                        resultsHidden.get() ? pair.own().name() : pair.own().heading());
                otherHeading.setText(resultsHidden.get() ? shown.name() : shown.heading());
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

    private static Label heading(String id) {
        Label label = Controls.styled(Controls.identified(new Label(), id), "pair-heading");
        label.setMnemonicParsing(false);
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
