package org.pauliscope.ui.diagram;

import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Reshaper;

/** Shows a merge before it is made: the vertex being carried, a ring on its partner, and the variance it would give. */
final class MergeMarks extends Pane {
    private static final double RING = 18;

    private final Circle ghost = Controls.styled(new Circle(9), "merge-ghost");
    private final Circle ring = Controls.styled(new Circle(RING), "merge-ring");

    MergeMarks(Reshaper reshaper, Analysis analysis, DiagramCanvas canvas, Tip tip) {
        setMouseTransparent(true);
        ghost.setVisible(false);
        getChildren().addAll(ring, ghost);
        Controls.follow(
                () -> {
                    Reshaper.Proposal proposal = reshaper.proposal.get();
                    DiagramPicture picture = canvas.picture.get();
                    boolean was = ring.isVisible();
                    ring.setVisible(proposal != null
                            && picture != null
                            && proposal.onto() < picture.frame().diagram().vertexCount());
                    if (proposal != null && picture != null && ring.isVisible()) {
                        double[] at = picture.placeOf(proposal.onto());
                        ring.setCenterX(at[0]);
                        ring.setCenterY(at[1]);
                        tip.show(
                                "Merging: variance " + value(analysis.evaluation.get()) + " → "
                                        + value(proposal.outcome())
                                        + (ghost.isVisible()
                                                ? "\nLet go to merge"
                                                : "\nEnter merges, ← and → choose another, Esc cancels"),
                                at[0],
                                at[1]);
                    } else if (was) {
                        tip.hide();
                    }
                },
                reshaper.proposal,
                canvas.picture);
    }

    private static String value(@Nullable Evaluation evaluation) {
        return evaluation == null ? "…" : evaluation.isBiased() ? "biased" : Numbers.brief(evaluation.variance());
    }

    void carry(double x, double y) {
        ghost.setVisible(true);
        ghost.setCenterX(x);
        ghost.setCenterY(y);
    }

    void drop() {
        ghost.setVisible(false);
    }
}
