package org.pauliscope.ui;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.method.Method;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Study;

/** What a lecturer needs of the toolbar: the Hamiltonian, the method, the terms, and a curtain for the results. */
final class PresenterBar extends HBox {
    /** While {@code free} is false, a lesson chooses the panels. */
    PresenterBar(Planning planning, Opening opening, Display display, ObservableValue<Boolean> free, Runnable lessons) {
        super(8);
        Study study = planning.study();
        getStyleClass().addAll("main-toolbar", "presenter-bar");
        MenuButton title =
                Controls.identified(Controls.styled(new MenuButton(), "flat", "text-bold"), "presented-title");
        Controls.explained(title, "Opens another sample.");
        title.getItems().addAll(Menus.samples(opening));
        title.getItems().addAll(new SeparatorMenuItem(), MenuItems.item("Open a file…", "", opening::chooseFile));
        ToggleButton terms =
                Controls.identified(Controls.styled(new ToggleButton("Terms (T)"), "flat"), "presented-terms");
        terms.selectedProperty().bindBidirectional(display.presentsTerms);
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
                        Controls.showWhile(terms, free),
                        curtain,
                        Controls.iconButton("presented-lessons", "Lessons", Feather.BOOK_OPEN, lessons),
                        Controls.iconButton(
                                "stop-presenting",
                                "Stop presenting (Esc)",
                                Feather.X,
                                () -> display.presenting.set(false)));
    }
}
