package org.pauliscope.ui;

import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.method.Method;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Study;

/** What a lecturer needs of the toolbar: the Hamiltonian's name, the method, and a curtain for the results. */
final class PresenterBar extends HBox {
    PresenterBar(Planning planning, Display display, Runnable lessons) {
        super(8);
        Study study = planning.study();
        getStyleClass().addAll("main-toolbar", "presenter-bar");
        Label title = Controls.identified(Controls.styled(new Label(), "text-bold"), "presented-title");
        title.setMnemonicParsing(false);
        Controls.follow(() -> title.setText(study.document().title()), study.subject);
        ChoiceBox<Method> method = MethodBox.of("presented-method", planning);
        method.setPrefWidth(1.35 * method.getPrefWidth());
        Button curtain = Controls.styled(
                Controls.button(
                        "hide-results", "Hide the results (R)", Feather.EYE_OFF, () -> display.resultsHidden.set(true)),
                "flat");
        curtain.visibleProperty().bind(display.resultsHidden.not());
        getChildren()
                .addAll(
                        title,
                        method,
                        Controls.spacer(),
                        curtain,
                        Controls.iconButton("presented-lessons", "Lessons", Feather.BOOK_OPEN, lessons),
                        Controls.iconButton(
                                "stop-presenting",
                                "Stop presenting (Esc)",
                                Feather.X,
                                () -> display.presenting.set(false)));
    }
}
