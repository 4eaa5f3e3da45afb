package org.pauliscope.ui.lesson;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.lesson.Tutor.Place;

/** The running lesson's page: its text, its task, and the way on. */
public final class LessonCard extends VBox {
    public LessonCard(Tutor tutor) {
        super(4);
        setId("lesson");
        Label title = Controls.styled(new Label(), "text-bold");
        Label text = Controls.paragraph("");
        Label task = Controls.identified(Controls.paragraph("", "task"), "lesson-task");
        FontIcon mark = new FontIcon(Feather.ARROW_RIGHT_CIRCLE);
        task.setGraphic(mark);
        HBox.setHgrow(task, Priority.ALWAYS);
        Button back = Controls.smallButton("lesson-back", "Back", () -> tutor.turn(-1));
        Button next = Controls.smallButton("lesson-next", "Next", () -> tutor.turn(1), "accent");
        Button close = Controls.iconButton("lesson-close", "Leave the lesson", Feather.X, tutor::stop);
        Button onwards = Controls.smallButton("lesson-onwards", "Next lesson", () -> {}, "accent");
        getChildren().addAll(Controls.row(title, Controls.spacer(), back, next, close), text, task, onwards);
        Controls.follow(
                () -> {
                    Place place = tutor.place.get();
                    Controls.setShown(this, place != null);
                    if (place != null) {
                        title.setText(place.lesson().title() + "  ·  " + (place.index() + 1) + " of "
                                + place.lesson().pages().size());
                        text.setText(place.page().text());
                        task.setText(
                                place.complete() ? place.praise() : place.page().task());
                        task.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), place.complete());
                        mark.setIconCode(place.complete() ? Feather.CHECK_CIRCLE : Feather.ARROW_RIGHT_CIRCLE);
                        Controls.setShown(task, place.page().task() != null);
                        back.setDisable(place.index() == 0);
                        next.getStyleClass().remove("accent");
                        Optional<Lesson> following =
                                place.complete() && place.isLast() ? tutor.after(place.lesson()) : Optional.empty();
                        Controls.setShown(onwards, following.isPresent());
                        following.ifPresent(lesson -> {
                            onwards.setText("Next lesson: " + lesson.title());
                            onwards.setOnAction(event -> tutor.start(lesson));
                        });
                        if (place.complete() && following.isEmpty()) {
                            next.getStyleClass().add("accent");
                        }
                        next.setText(!place.complete() ? "Skip" : place.isLast() ? "Finish" : "Next");
                    }
                },
                tutor.place);
    }
}
