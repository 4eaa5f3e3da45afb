package org.pauliscope.ui.diagram;

import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pauliscope.bench.Variant;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.Variants;

/** The active diagram alone, or beside another with a heading over each. */
final class PairHalves extends HBox {
    private final Label ownHeading = heading("own-heading");
    private final Label otherHeading = heading("other-heading");
    private final VBox own;
    private final VBox other;

    PairHalves(
            Variants variants,
            SideBySide pair,
            Analysis analysis,
            ObservableBooleanValue resultsHidden,
            Region active,
            Region beside) {
        own = half(ownHeading, active);
        other = half(otherHeading, beside);
        ownHeading.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), true);
        setMinSize(0, 0);
        getChildren().addAll(own, other);
        Runnable update = () -> {
            Variant shown = pair.other.get();
            VariantScores.Score score = pair.score.get();
            Controls.setShown(other, shown != null);
            Controls.setShown(ownHeading, shown != null);
            if (shown != null) {
                ownHeading.setText(SideBySide.heading(
                        variants.nameOf(variants.bench().active()),
                        resultsHidden.get() ? null : analysis.evaluation.get()));
                otherHeading.setText(SideBySide.heading(
                        variants.nameOf(shown), score == null || resultsHidden.get() ? null : score.evaluation()));
                if (pair.otherIsLeft()) {
                    other.toBack();
                } else {
                    other.toFront();
                }
            }
        };
        variants.follow(update);
        Controls.follow(update, pair.other, pair.score, analysis.evaluation, resultsHidden);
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
