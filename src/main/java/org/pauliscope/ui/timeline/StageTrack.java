package org.pauliscope.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Study;

/** The stages side by side over a scrubber. Each has a fixed stretch of it, however many steps it holds. */
final class StageTrack extends GridPane {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /** Where each stage's stretch starts, in percent. */
    private static final double[] BOUNDS = {0, 13, 25, 41, 53, 77, 88.5, 100};

    private static final List<String> PURPOSES = List.of(
            "Compatible terms are merged into a shorter list.",
            "Each string of the list becomes a path.",
            "Weights move upwards and become probabilities.",
            "Vertices with the same edges become one.",
            "Three rules replace every I by a real letter.",
            "Very small weights are raised.",
            "A last merge gives the finished diagram.");

    private final Playback playback;
    private final Slider scrubber = Controls.identified(new Slider(0, 100, 100), "scrubber");
    private final List<Button> buttons = new ArrayList<>();
    private boolean following;

    StageTrack(Playback playback, Study study) {
        this.playback = playback;
        for (Stage stage : Stage.values()) {
            Button button = Controls.button("stage-" + stage.id(), stage.title(), () -> playback.jumpTo(stage));
            button.setMinWidth(0);
            button.setMaxWidth(Double.MAX_VALUE);
            buttons.add(Controls.explained(Controls.styled(button, "flat", "stage"), PURPOSES.get(stage.ordinal())));
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(BOUNDS[stage.ordinal() + 1] - BOUNDS[stage.ordinal()]);
            getColumnConstraints().add(column);
            add(button, stage.ordinal(), 0);
        }
        add(Controls.styled(scrubber, "small"), 0, 1, buttons.size(), 1);
        scrubber.setAccessibleText("Step of the construction");
        scrubber.valueProperty().addListener((property, old, now) -> scrub(now.doubleValue()));
        scrubber.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int direction = switch (event.getCode()) {
                case LEFT -> -1;
                case RIGHT -> 1;
                default -> 0;
            };
            if (direction != 0) {
                playback.stepBy(direction);
                event.consume();
            }
        });
        Controls.follow(this::follow, playback.step, study.built, scrubber.valueChangingProperty());
    }

    private void scrub(double position) {
        Storyboard story = playback.story();
        if (following || story == null) {
            return;
        }
        int index = 0;
        while (position > BOUNDS[index + 1]) {
            index++;
        }
        Construction construction = story.construction();
        Stage stage = Stage.values()[index];
        int first = construction.firstStep(stage);
        double fraction = (position - BOUNDS[index]) / (BOUNDS[index + 1] - BOUNDS[index]);
        int step = first + Math.max(0, (int) Math.ceil(fraction * (construction.lastStep(stage) - first + 1)) - 1);
        if (step != playback.step.get()) {
            playback.seek(step);
        }
    }

    private void follow() {
        Storyboard story = playback.story();
        setDisable(story == null);
        int step = Math.min(playback.step.get(), playback.lastStep());
        Stage stage = story == null ? Stage.FINAL : story.stageAt(step);
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).pseudoClassStateChanged(CURRENT, story != null && i == stage.ordinal());
        }
        double fraction = 1;
        if (story != null && !playback.atEnd()) {
            int first = story.construction().firstStep(stage);
            fraction = (step - first + 0.5) / (story.construction().lastStep(stage) - first + 1);
        }
        if (!scrubber.isValueChanging()) {
            following = true;
            scrubber.setValue(
                    BOUNDS[stage.ordinal()] + fraction * (BOUNDS[stage.ordinal() + 1] - BOUNDS[stage.ordinal()]));
            following = false;
        }
    }
}
