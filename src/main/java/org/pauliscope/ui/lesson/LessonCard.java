package org.pauliscope.ui.lesson;

import java.util.Objects;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.figure.Typeface;
import org.pauliscope.ui.common.Controls;

/** The running lesson's page: its text, its task, and the way on. It keeps its height while a page lasts, so that nothing slides under the pointer. */
public final class LessonCard extends VBox {
    private final Tutor tutor;
    private final Label title = Controls.styled(new Label(), "text-bold");
    private final Label afresh = Controls.notice("lesson-afresh", "text-muted");
    private final Label text = Controls.identified(Controls.paragraph(""), "lesson-text");
    private final FontIcon mark = new FontIcon(Feather.ARROW_RIGHT_CIRCLE);
    private final Label task = Controls.identified(Controls.paragraph("", "task"), "lesson-task");

    /** Unseen, with the longer of the task and its praise. */
    private final Label room = Controls.paragraph("", "task");

    private final StackPane taskRow = new StackPane(room, task);
    private final Button back;
    private final Button next;
    private final Button onwards = Controls.smallButton("lesson-onwards", "Next lesson", () -> {}, "accent");

    public LessonCard(Tutor tutor) {
        super(4);
        this.tutor = tutor;
        setId("lesson");
        task.setGraphic(mark);
        room.setGraphic(new FontIcon(Feather.CHECK_CIRCLE));
        room.setVisible(false);
        taskRow.setAlignment(Pos.TOP_LEFT);
        back = Controls.smallButton("lesson-back", "Back", () -> tutor.turn(-1));
        next = Controls.smallButton("lesson-next", "Next", () -> tutor.turn(1), "accent");
        Button close = Controls.iconButton("lesson-close", "Leave the lesson", Feather.X, tutor::stop);
        getChildren().addAll(Controls.row(title, Controls.spacer(), onwards, back, next, close), afresh, text, taskRow);
        Controls.follow(this::update, tutor.place);
    }

    private void update() {
        Tutor.Place place = tutor.place.get();
        Controls.setShown(this, place != null);
        if (place == null) {
            return;
        }
        Lesson.Page page = place.page();
        String asked = Objects.requireNonNullElse(page.task(), "");
        String praise = Objects.requireNonNullElse(page.done(), "");
        title.setText(place.lesson().title() + "  ·  " + (place.index() + 1) + " of "
                + place.lesson().pages().size());
        afresh.setText(
                tutor.startedAfresh()
                        ? "This page starts from a diagram of its own, without your changes on the last one."
                        : "");
        text.setText(page.text());
        task.setText(place.complete() ? place.praise() : asked);
        room.setText(Typeface.BOLD.width(asked, 1) > Typeface.BOLD.width(praise, 1) ? asked : praise);
        task.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), place.complete());
        mark.setIconCode(place.complete() ? Feather.CHECK_CIRCLE : Feather.ARROW_RIGHT_CIRCLE);
        Controls.setShown(taskRow, page.task() != null);
        back.setDisable(place.index() == 0);
        Optional<Lesson> following =
                place.complete() && place.isLast() ? tutor.after(place.lesson()) : Optional.empty();
        Controls.setShown(onwards, following.isPresent());
        following.ifPresent(lesson -> {
            onwards.setText("Next lesson: " + lesson.title());
            onwards.setOnAction(event -> tutor.start(lesson));
        });
        next.getStyleClass().remove("accent");
        if (place.complete() && following.isEmpty()) {
            next.getStyleClass().add("accent");
        }
        next.setText(!place.complete() ? "Skip" : place.isLast() ? "Finish" : "Next");
    }
}
