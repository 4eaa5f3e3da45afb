package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.bench.Variant;
import org.pauliscope.construction.Rule;
import org.pauliscope.construction.Stage;
import org.pauliscope.construction.Step;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Captions;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.method.Method;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Traits;
import org.pauliscope.ui.model.Study.Built;

/** Where in the construction the window stands. The last step is the user's own, editable diagram. */
public final class Playback {
    /**
     * What to show.
     *
     * @param live whether it is the user's diagram
     * @param seconds how long to take moving there
     * @param batch whether it came by playing many steps at once
     */
    public record Scene(Frame frame, boolean live, double seconds, boolean batch) {}

    private static final double MOVE_SECONDS = 0.6;
    private static final double RESHAPE_SECONDS = 0.35;
    private static final double BATCH_SECONDS = 0.2;

    public final ObjectProperty<@Nullable Scene> scene = new SimpleObjectProperty<>();
    public final IntegerProperty step = new SimpleIntegerProperty();
    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final DoubleProperty speed = new SimpleDoubleProperty(1);

    private final BenchHistory history;
    private final Study study;
    private final Editor editor;
    private final Lane lane;
    private int stepOnceBuilt = -1;
    private List<Step> spokenOf = List.of();

    Playback(BenchHistory history, Lineage lineage, Study study, Editor editor, Selection selection, Jobs jobs) {
        this.history = history;
        this.study = study;
        this.editor = editor;
        lane = jobs.lane(Lane.Kind.QUIET);
        editor.current.addListener((property, old, now) -> {
            playing.set(false);
            step.set(lastStep());
            boolean reshaped = old != null
                    && now != null
                    && !now.diagram().hasShapeOf(old.diagram())
                    && !study.building.busy.get()
                    && (lineage.isParent(old.diagram(), now.diagram())
                            || lineage.isParent(now.diagram(), old.diagram()));
            showLive(reshaped ? RESHAPE_SECONDS : 0);
        });
        history.onChange(() -> {
            Scene shown = scene.get();
            if (shown != null && shown.live() && !shown.frame().caption().equals(caption())) {
                showLive(0);
            }
        });
        // Edges and vertices are those of the finished diagram, whose weights an earlier picture does not have.
        step.addListener((property, old, now) -> {
            if (!atEnd()) {
                selection.edge.set(-1);
                selection.vertex.set(-1);
            }
        });
        study.building.busy.addListener((property, old, busy) -> {
            if (!busy && editor.current.get() != null) {
                seek(stepOnceBuilt < 0 ? step.get() : stepOnceBuilt);
                stepOnceBuilt = -1;
            }
        });
    }

    public @Nullable Storyboard story() {
        Built built = study.built.get();
        return built == null ? null : built.story();
    }

    public int lastStep() {
        Storyboard story = story();
        return story == null ? 0 : story.lastStep();
    }

    /** Whether the scene is the user's own diagram. */
    @API(status = INTERNAL)
    public boolean isLive() {
        Scene shown = scene.get();
        return shown != null && shown.live();
    }

    public boolean atEnd() {
        return step.get() == lastStep();
    }

    /** The lines of the pseudocode that the scene shows at work. */
    public Set<Rule> rules() {
        return atEnd()
                ? EnumSet.of(Rule.FINISH)
                : spokenOf.stream().map(Rule::of).collect(Collectors.toCollection(() -> EnumSet.noneOf(Rule.class)));
    }

    /** The step to go to when the diagram that is being built is ready; -1 for the last. */
    public void seekOnceBuilt(int target) {
        stepOnceBuilt = target;
    }

    public void togglePlaying() {
        if (playing.get() || story() == null) {
            playing.set(false);
        } else if (atEnd()) {
            playing.set(true);
            move(-1, 0, 0);
        } else {
            playing.set(true);
            playOn();
        }
    }

    /** The next beat of a running animation. */
    public void playOn() {
        Storyboard story = story();
        if (story != null) {
            int next = story.beatAfter(step.get());
            move(step.get(), next, (next - step.get() > 1 ? BATCH_SECONDS : MOVE_SECONDS) / speed.get());
        }
    }

    /** One step forwards or back. */
    public void stepBy(int direction) {
        glideTo(step.get() + direction);
    }

    /** Like {@link #stepBy}, but through a long stage in batches, for a clicker. Forwards from the end starts again. */
    public void beatBy(int direction) {
        Storyboard story = story();
        if (story != null) {
            playing.set(false);
            int target = direction < 0 ? story.beatBefore(step.get()) : story.clickAfter(step.get());
            if (direction > 0 && atEnd()) {
                seek(0);
            } else if (target != step.get()) {
                int since = target == 0 ? -1 : story.beatBefore(target);
                move(since, target, (target - since > 1 ? BATCH_SECONDS : MOVE_SECONDS) / speed.get());
            }
        }
    }

    /** Goes to what a stage ends with. */
    public void jumpTo(Stage stage) {
        Storyboard story = story();
        if (story != null) {
            playing.set(false);
            int end = story.construction().lastStep(stage);
            // Reduce is best seen as before and after; a diagram with all of it marked is not.
            show(
                    end,
                    story.construction().firstStep(stage) - 1,
                    end,
                    MOVE_SECONDS / speed.get(),
                    board -> stage == Stage.REDUCED ? board.frame(-1, end) : board.stageFrame(stage));
        }
    }

    /** Stops just before a step, marking where it will act. */
    public void seekBefore(int next) {
        playing.set(false);
        show(Math.max(0, next - 1), next - 1, next, 0, story -> story.frameBefore(next));
    }

    public void seek(int target) {
        playing.set(false);
        int within = Math.max(0, Math.min(lastStep(), target));
        move(within - 1, within, 0);
    }

    /** Goes to a step, showing its change as it happens. */
    public void glideTo(int target) {
        playing.set(false);
        if (target >= 0 && target <= lastStep() && target != step.get()) {
            move(target - 1, target, MOVE_SECONDS / speed.get());
        }
    }

    private void move(int since, int wanted, double seconds) {
        int target = Math.max(0, Math.min(lastStep(), wanted));
        show(target, since, target, seconds, story -> story.frame(since, target));
    }

    /** Stands at {@code target}, with a frame that speaks of the steps after {@code since} up to {@code until}. */
    private void show(int target, int since, int until, double seconds, Function<Storyboard, Frame> frame) {
        Storyboard story = story();
        boolean batch = playing.get() && until - since > 1;
        spokenOf = story == null
                ? List.of()
                : story.construction().steps().subList(Math.max(0, Math.min(since + 1, until)), until + 1);
        step.set(Math.min(target, lastStep()));
        if (story == null || atEnd()) {
            playing.set(false);
            showLive(seconds);
        } else {
            lane.runNext(job -> new Scene(frame.apply(story), false, seconds, batch), scene::set);
        }
    }

    private void showLive(double seconds) {
        lane.cancel();
        Version version = editor.current.get();
        Built built = study.built.get();
        if (version == null || built == null) {
            scene.set(null);
            return;
        }

        Frame frame =
                new Frame(version.diagram(), version.layout(), new BitSet(), Set.of(), new BitSet(), null, caption());
        scene.set(new Scene(frame, true, seconds, false));
    }

    private String caption() {
        Diagram diagram = editor.diagram();
        Variant variant = history.active();
        Method method = variant.method();
        TuningConditions tuned = variant.tuned();
        String origin;
        if (method.equals(OwnDiagrams.BY_HAND)) {
            origin = "Built by hand: right-click to add a basis, and drag a vertex onto another to merge them. It has ";
        } else if (tuned != null) {
            origin = method.title() + " with its weights " + (tuned.finished() ? "" : "partly ") + "tuned for the "
                    + tuned.stateBeside(study.settings().state()) + ". It has ";
        } else if (editor.edited.get()) {
            origin = "Your edit of " + method.title() + ", with ";
        } else {
            origin = variant.stopped()
                    ? "The best that the search has found so far, with "
                    : method.description()
                            + (method.traits().family() == Traits.Family.GROUPING
                                    ? " As a diagram, whose bases read every term they cover, it has "
                                    : " It has ");
        }
        return diagram == null
                ? ""
                : origin + Captions.size(diagram) + ". Each path from the root to the terminal is a measurement basis.";
    }
}
