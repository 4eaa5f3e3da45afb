package org.pauliscope.ui.lesson;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.pauliscope.ui.common.Card;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;

/** The list of lessons, and the ways on from them. */
public final class LessonPicker {
    private static final double WIDTH = 400;
    private static final double HEIGHT = 68;

    private LessonPicker() {}

    public static void show(Tutor tutor, Window owner) {
        GridPane cards = new GridPane(8, 8);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Lessons", cards, "Close");
        Function<Runnable, Runnable> closing = action -> () -> {
            dialog.close();
            action.run();
        };
        List<Lesson> lessons = Lesson.all();
        for (int i = 0; i < lessons.size(); i++) {
            Lesson lesson = lessons.get(i);
            cards.add(
                    new Card(
                            "lesson-" + (i + 1),
                            (i + 1) + ". " + lesson.title() + (tutor.isFinished(lesson) ? "  ·  finished ✓" : ""),
                            lesson.summary(),
                            WIDTH,
                            HEIGHT,
                            closing.apply(() -> tutor.start(lesson))),
                    i % 2,
                    i / 2);
        }
        int below = cards.getRowCount();
        cards.add(Controls.label("On your own", "gallery-heading"), 0, below);
        cards.addRow(
                below + 1,
                new Card(
                        "lesson-practice",
                        "Practice and handouts",
                        "Work a construction out step by step, on screen or on paper.",
                        WIDTH,
                        HEIGHT,
                        closing.apply(() -> tutor.practise(owner))),
                new Card(
                        "lesson-open",
                        "Open a lesson…",
                        "A lesson file, such as one that your lecturer wrote.",
                        WIDTH,
                        HEIGHT,
                        closing.apply(tutor::chooseLesson)));
        dialog.show();
    }
}
