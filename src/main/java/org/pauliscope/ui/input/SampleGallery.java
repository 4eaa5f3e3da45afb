package org.pauliscope.ui.input;

import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.format.Sample;
import org.pauliscope.format.Samples;
import org.pauliscope.ui.common.Card;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Workbench;

/** The samples as cards, each saying what it teaches. */
public final class SampleGallery {
    private static final double CARD_WIDTH = 226;

    private SampleGallery() {}

    public static void show(Workbench workbench, Window owner) {
        Opening opening = workbench.opening;
        VBox groups = new VBox(6);
        ScrollPane scroll = new ScrollPane(groups);
        scroll.setFitToWidth(true);
        scroll.setPrefViewportWidth(4 * CARD_WIDTH + 26);
        scroll.setPrefViewportHeight(450);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Samples", scroll, "Close");
        List<String> names =
                Samples.all().stream().map(Sample::group).distinct().toList();
        for (String name : names) {
            TilePane cards = new TilePane(8, 8);
            Samples.all().stream()
                    .filter(sample -> sample.group().equals(name))
                    .forEach(sample -> cards.getChildren()
                            .add(new Card(
                                    "sample-" + sample.id(), sample.title(), sample.teaches(), CARD_WIDTH, 86, () -> {
                                        dialog.close();
                                        opening.sample(sample);
                                    })));
            groups.getChildren().addAll(Controls.label(name, "gallery-heading"), cards);
        }
        dialog.show();
    }
}
