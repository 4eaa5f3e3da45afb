package org.pauliscope.ui.lesson;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.lab.LabModel;
import org.pauliscope.ui.lab.SingleShots;
import org.pauliscope.ui.lesson.Lesson.Page;
import org.pauliscope.ui.model.Study.Subject;
import org.pauliscope.ui.model.WindowRemedies;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.ui.practice.PracticeDialog;

/** Leads through a lesson: sets the window up for each page, and notices when its task is done. */
public final class Tutor {
    /** {@code praise} is empty until the page's task is done. */
    public record Place(Lesson lesson, int index, boolean complete, String praise) {
        public Page page() {
            return lesson.pages().get(index);
        }

        public boolean isLast() {
            return index == lesson.pages().size() - 1;
        }
    }

    /** Absent while no lesson is running. */
    public final ObjectProperty<@Nullable Place> place = new SimpleObjectProperty<>();

    private final Workbench workbench;
    private final Deque<Map.Entry<String, String>> pending = new ArrayDeque<>();
    private final BitSet donePages = new BitSet();
    private boolean settingUp;
    private boolean applying;

    /** The diagram as the page's setup left it. */
    private @Nullable Diagram prepared;

    private boolean afresh;

    public Tutor(Workbench workbench) {
        this.workbench = workbench;
        workbench.opening.takeLessons(LessonFile::read, this::start);
        workbench.study.subject.addListener((property, old, now) -> leaveIfReplaced(old, now));
        // Later, so that a page never acts on a window that is half-way through a change.
        Goal.watched(workbench)
                .forEach(value -> value.addListener((property, old, now) -> {
                    if (place.get() != null) {
                        workbench.jobs.later(this::proceed);
                    }
                }));
    }

    /** Another Hamiltonian ends the lesson, unless the page asked for one. */
    private void leaveIfReplaced(Subject old, Subject now) {
        Place here = place.get();
        Map<String, String> goal = here == null ? null : here.page().goal();
        if (here != null
                && !applying
                && now.openedSince(old)
                && (goal == null || goal.keySet().stream().noneMatch(key -> Goal.named(key) == Goal.FORMAT))) {
            stop();
        }
    }

    public void start(Lesson lesson) {
        donePages.clear();
        workbench.comparison.chartOnly(List.of());
        prepared = null;
        workbench.resultsHidden.set(false);
        LabModel.of(workbench).singleShots.explaining.set(false);
        open(lesson, 0);
    }

    void practise(Window owner) {
        PracticeDialog.of(workbench).show(owner);
    }

    void chooseLesson() {
        workbench.prompts.fileToOpen("Open a lesson").ifPresent(workbench.opening::file);
    }

    /** Whether the learner has ever done every task of this lesson. */
    boolean isFinished(Lesson lesson) {
        return workbench.preferences.number(key(lesson), 0) == 1;
    }

    private static String key(Lesson lesson) {
        return "finished." + lesson.title();
    }

    /** The next lesson that is not finished yet, going round at the end. */
    Optional<Lesson> after(Lesson lesson) {
        List<Lesson> all = Lesson.all();
        return IntStream.range(1, all.size())
                .mapToObj(ahead -> all.get((all.indexOf(lesson) + ahead) % all.size()))
                .filter(next -> all.contains(lesson) && !isFinished(next))
                .findFirst();
    }

    private void moveTo(Place next) {
        if (next.complete()) {
            donePages.set(next.index());
        }
        if (donePages.cardinality() == next.lesson().pages().size()) {
            workbench.preferences.put(key(next.lesson()), 1);
            workbench.preferences.save();
        }
        place.set(next);
    }

    /** Turns pages. Past the last, the lesson ends. */
    public void turn(int pages) {
        Place now = place.get();
        if (now != null && now.index() + pages >= now.lesson().pages().size()) {
            stop();
        } else if (now != null) {
            open(now.lesson(), Math.max(0, now.index() + pages));
        }
    }

    public void stop() {
        pending.clear();
        place.set(null);
        workbench.saving.endPractice();
        workbench.display.viewing.reset();
        workbench.comparison.chartOnly(List.of());
    }

    /** Whether the page has replaced a diagram that the learner had edited. */
    boolean startedAfresh() {
        return afresh;
    }

    private void open(Lesson lesson, int index) {
        Page page = lesson.pages().get(index);
        workbench.display.viewing.map.set(false);
        pending.clear();
        Explainer.of(workbench).close();
        pending.addAll(page.setups().entrySet());
        Diagram own = workbench.editor.diagram();
        Place left = place.get();
        boolean onwards = left != null && left.lesson().equals(lesson) && left.index() < index;
        if (onwards && own != null) {
            skipSetupsMetBy(own);
        }
        afresh = prepared != null
                && own != null
                && workbench.editor.edited.get()
                && !own.isSameAs(prepared)
                && pending.stream()
                        .anyMatch(entry -> Setup.named(entry.getKey()).opens());
        prepared = null;
        moveTo(new Place(lesson, index, page.goal() == null, ""));
        proceed();
    }

    /** Those up to the last {@link Setup#KEEP} that lists just this diagram's paths. */
    private void skipSetupsMetBy(Diagram own) {
        Predicate<Map.Entry<String, String>> met =
                entry -> Setup.named(entry.getKey()) == Setup.KEEP && Setup.keeps(new Value(entry.getValue()), own);
        while (pending.stream().anyMatch(met)) {
            pending.remove();
        }
    }

    /** Each action waits for the diagram that the one before asked for. */
    private void proceed() {
        Place begun = place.get();
        while (begun != null && !pending.isEmpty() && !(workbench.study.building.busy.get() && settingUp)) {
            Map.Entry<String, String> action = pending.remove();
            settingUp = true;
            applying = true;
            try {
                if (!Setup.named(action.getKey())
                        .apply(workbench, begun.lesson(), new Value(action.getValue()), pending)) {
                    stop();
                }
            } catch (InputException e) {
                // A page that opens nothing meets whatever the learner has made of the one before.
                workbench.notices.warn(
                        "Page " + (begun.index() + 1) + ", setup." + action.getKey() + ": " + WindowRemedies.text(e));
            } finally {
                applying = false;
            }
        }
        settingUp = !pending.isEmpty();
        if (prepared == null && !settingUp && !workbench.study.building.busy.get()) {
            prepared = workbench.editor.diagram();
        }
        Place now = place.get();
        Map<String, String> goal = now == null ? null : now.page().goal();
        if (now != null
                && goal != null
                && !now.complete()
                && pending.isEmpty()
                && !workbench.study.building.busy.get()
                && goal.entrySet().stream()
                        .allMatch(entry -> Goal.named(entry.getKey()).holds(workbench, new Value(entry.getValue())))) {
            workbench.playback.playing.set(false);
            moveTo(new Place(
                    now.lesson(),
                    now.index(),
                    true,
                    filled(Objects.requireNonNullElse(now.page().done(), "Done."))));
        }
    }

    private String filled(String template) {
        SingleShots.Result shots = LabModel.of(workbench).singleShots.latest.get();
        String text = shots == null
                ? template.replaceAll("\\{(weighted|averaged)}", "its estimate")
                : template.replace("{weighted}", Numbers.fixed(shots.estimates().weighted(), 4))
                        .replace("{averaged}", Numbers.fixed(shots.estimates().averaged(), 4));
        Evaluation evaluation = workbench.analysis.evaluation.get();
        return evaluation == null
                ? text
                : text.replace("{variance}", Numbers.brief(evaluation.variance()))
                        .replace("{cost}", Numbers.brief(evaluation.cost()));
    }
}
