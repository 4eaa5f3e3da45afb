package org.pauliscope.ui.timeline;

import static org.pauliscope.ui.common.Controls.iconButton;

import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.figure.Numbers;
import org.pauliscope.ui.common.Caption;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Playback.Scene;
import org.pauliscope.ui.model.Workbench;

/** Plays the construction, and says in words what each step did. */
public final class TimelineBar extends VBox {
    private static final double STEP_SECONDS = 1.7;
    private static final double BATCH_SECONDS = 0.28;

    private final Playback playback;
    private final Button play;
    private final Caption caption = new Caption("caption");
    private final Label position = Controls.label("", "step-count");
    private final PauseTransition beat = new PauseTransition();

    public TimelineBar(Workbench workbench) {
        playback = workbench.playback;
        getStyleClass().add("timeline");
        play = Controls.styled(Controls.button("play", "Play", Feather.PLAY, playback::togglePlaying), "accent");
        Controls.explained(play, "Watch the diagram being built, step by step.");
        Button first = iconButton("first-step", "First step", Feather.SKIP_BACK, () -> playback.seek(0));
        Button back = iconButton("previous-step", "Previous step", Feather.CHEVRON_LEFT, () -> playback.stepBy(-1));
        Button next = iconButton("next-step", "Next step", Feather.CHEVRON_RIGHT, () -> playback.stepBy(1));
        Button last = iconButton(
                "last-step", "Finished diagram", Feather.SKIP_FORWARD, () -> playback.seek(playback.lastStep()));
        ChoiceBox<Double> speed = Controls.choice(
                "speed", "Speed", List.of(0.5, 1.0, 2.0, 4.0, 8.0), value -> Numbers.trimmed(value) + "×");
        speed.setValue(1.0);
        speed.setMinWidth(USE_PREF_SIZE);
        playback.speed.bind(speed.valueProperty());
        HBox transport = Controls.row(first, back, play, next, last);
        transport.setSpacing(0);
        StageTrack track = new StageTrack(playback, workbench.study);
        HBox.setHgrow(track, Priority.ALWAYS);
        HBox.setHgrow(caption, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.row(transport, track, Controls.explained(speed, "Speed of the animation")),
                        Controls.styled(new HBox(10, caption, position), "caption-row"));
        beat.setOnFinished(event -> playback.playOn());
        Controls.follow(
                () -> {
                    transport.setDisable(playback.story() == null);
                    speed.setDisable(playback.story() == null);
                    update();
                },
                playback.scene,
                playback.playing,
                workbench.study.built);
    }

    private void update() {
        Scene scene = playback.scene.get();
        boolean playing = playback.playing.get();
        play.setText(playing ? "Pause" : "Play");
        ((FontIcon) play.getGraphic()).setIconCode(playing ? Feather.PAUSE : Feather.PLAY);
        String hint = scene == null || !scene.live()
                ? ""
                : playback.story() == null
                        ? " Only the DD methods are built in steps."
                        : " Press Play to watch it being built.";
        caption.setText(scene == null ? "" : scene.frame().caption() + hint);
        position.setText(
                playback.story() == null
                        ? ""
                        : String.format(Locale.ROOT, "%,d / %,d", playback.step.get() + 1, playback.lastStep() + 1));
        beat.stop();
        // Timed from a frame's arrival, so that a slow machine plays slower instead of skipping.
        if (playing && scene != null && !scene.live()) {
            beat.setDuration(Duration.seconds((scene.batch() ? BATCH_SECONDS : STEP_SECONDS) / playback.speed.get()));
            beat.play();
        }
    }
}
