package org.pauliscope.ui.practice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.export.Panel;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;

/** Plays the steps up to a question, waits there, and then plays the step that answers it. Its user data is the picture on screen. */
@API(status = INTERNAL)
public final class PracticePicture extends StackPane {
    private static final int MOST_PASSING = 6;
    private static final Duration PASSING = Duration.millis(330);
    private static final Duration ANSWERING = Duration.millis(900);

    private final Practice practice;
    private final Display display;
    private final DrawingView view = new DrawingView();
    private final Deque<Frame> reel = new ArrayDeque<>();
    private final DoubleProperty moment = new SimpleDoubleProperty(1);
    private final Timeline glide = new Timeline();
    private @Nullable Frame previous;
    private @Nullable Frame shown;

    PracticePicture(Practice practice, Display display) {
        this.practice = practice;
        this.display = display;
        setId("practice-picture");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("The construction so far");
        getChildren().add(view);
        glide.setOnFinished(event -> advance(PASSING));
        practice.run.addListener((property, old, now) -> follow(old, now));
        Controls.follow(this::repaint, moment, display.dark);
        setOnMouseMoved(event -> setCursor(answerAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        setOnMouseClicked(event -> answerAt(event).ifPresent(practice::answer));
    }

    /** Whether the picture is still on its way to the one that it will rest on. */
    public boolean isGliding() {
        return moment.get() < 1 || !reel.isEmpty();
    }

    private Optional<String> answerAt(MouseEvent event) {
        Practice.Run run = practice.run.get();
        return run == null
                        || !(getUserData() instanceof DiagramPicture picture)
                        || !picture.frame().equals(run.question().posed())
                ? Optional.empty()
                : run.question().answerAt(picture, event.getX(), event.getY());
    }

    private void follow(Practice.@Nullable Run old, Practice.@Nullable Run now) {
        // Every start makes an exercise of its own, even for the same Hamiltonian.
        if (now == null || old == null || !old.exercise().equals(now.exercise())) {
            glide.stop();
            reel.clear();
            shown = now == null ? null : now.question().posed();
            previous = shown;
            moment.set(1);
        } else if (now.index() > old.index()) {
            reel.clear();
            reel.addAll(now.exercise().leadingTo(now.index(), MOST_PASSING));
            reel.add(now.question().posed());
            advance(PASSING);
        } else if (now.outcome().isSettled()) {
            reel.clear();
            reel.add(now.question().solved());
            shown = now.question().posed();
            advance(ANSWERING);
        }
        repaint();
    }

    private void advance(Duration time) {
        if (!reel.isEmpty()) {
            previous = shown;
            shown = reel.remove();
            glide.stop();
            moment.set(0);
            glide.getKeyFrames().setAll(new KeyFrame(time, new KeyValue(moment, 1, Interpolator.EASE_BOTH)));
            glide.playFromStart();
        }
    }

    private void repaint() {
        Practice.Run run = practice.run.get();
        Frame frame = shown;
        if (run == null || frame == null) {
            view.clear();
            return;
        }
        Frame from = Objects.requireNonNullElse(previous, frame);
        double t = moment.get();
        Lens lens = run.outcome() == Practice.Outcome.OPEN
                ? Lens.PLAIN
                : run.question().litLens();
        Look look =
                new Look(display.palette(), false, true, 1.15, run.exercise().names());
        view.show(
                (width, height) -> Panel.fitted(from, frame, t, lens, look, width, height),
                made -> Panel.withLevels(made, lens, look),
                this::setUserData);
    }
}
