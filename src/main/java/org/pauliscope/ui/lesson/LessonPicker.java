package org.pauliscope.ui.lesson;

import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.ui.common.Card;
import org.pauliscope.ui.common.Dialogs;

/** The list of lessons. */
public final class LessonPicker {
    private LessonPicker() {}

    public static void show(Tutor tutor, Window owner) {
        VBox cards = new VBox(8);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Lessons", cards, "Close");
        List<Lesson> lessons = Lesson.all();
        for (Lesson lesson : lessons) {
            int number = lessons.indexOf(lesson) + 1;
            cards.getChildren()
                    .add(new Card(
                            "lesson-" + number,
                            number + ". " + lesson.title() + (tutor.isFinished(lesson) ? "  ·  finished ✓" : ""),
                            lesson.summary(),
                            500,
                            54,
                            () -> {
                                dialog.close();
                                tutor.start(lesson);
                            }));
        }
        dialog.show();
    }
}
