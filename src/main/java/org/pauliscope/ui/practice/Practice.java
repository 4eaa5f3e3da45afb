package org.pauliscope.ui.practice;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.practice.Exercise;
import org.pauliscope.practice.Question;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.model.WindowRemedies;

/** A run through an exercise's questions. It has a construction of its own, so the user's diagrams stay as they are. */
final class Practice {
    enum Outcome {
        /** Not answered yet. */
        OPEN,
        /** Answered wrongly once. */
        HINTED,
        RIGHT,
        RIGHT_AFTER_HINT,
        SHOWN;

        boolean isSettled() {
            return this != OPEN && this != HINTED;
        }
    }

    /** {@code outcomes} has one for each question up to the present one. */
    record Run(Exercise exercise, List<Outcome> outcomes, String remark) {
        int index() {
            return outcomes.size() - 1;
        }

        Question question() {
            return exercise.questions().get(index());
        }

        Outcome outcome() {
            return outcomes.get(index());
        }

        boolean isOver() {
            return outcome().isSettled()
                    && outcomes.size() == exercise.questions().size();
        }

        private Run with(int place, Outcome outcome, String said) {
            return new Run(
                    exercise,
                    Stream.concat(outcomes.stream().limit(place), Stream.of(outcome))
                            .toList(),
                    said);
        }
    }

    private final ObjectProperty<@Nullable Run> present = new SimpleObjectProperty<>();
    private final StringProperty obstacle = new SimpleStringProperty("");

    /** Absent where there is no exercise, and then the refusal says why. */
    final ReadOnlyObjectProperty<@Nullable Run> run = present;

    final ReadOnlyStringProperty refusal = obstacle;

    void start(Supplier<Exercise> exercise) {
        try {
            present.set(new Run(exercise.get(), List.of(Outcome.OPEN), ""));
            obstacle.set("");
        } catch (InputException e) {
            present.set(null);
            obstacle.set(WindowRemedies.text(e));
        }
    }

    /** A first wrong answer gets a hint and another try. After a second, the step plays. */
    void answer(String given) {
        Run now = present.get();
        if (now == null || now.outcome().isSettled()) {
            return;
        }
        boolean first = now.outcome() == Outcome.OPEN;
        try {
            Optional<String> hint = now.question().marker().hintFor(given);
            if (hint.isEmpty()) {
                present.set(now.with(now.index(), first ? Outcome.RIGHT : Outcome.RIGHT_AFTER_HINT, "Right."));
            } else if (first) {
                present.set(now.with(now.index(), Outcome.HINTED, hint.get() + " Try once more, or play the step."));
            } else {
                reveal();
            }
        } catch (InputException e) {
            present.set(now.with(now.index(), now.outcome(), WindowRemedies.text(e)));
        }
    }

    void reveal() {
        Run now = present.get();
        if (now != null && !now.outcome().isSettled()) {
            present.set(now.with(
                    now.index(),
                    Outcome.SHOWN,
                    "The answer is " + now.question().solution() + "."));
        }
    }

    void next() {
        Run now = present.get();
        if (now != null && now.outcome().isSettled() && !now.isOver()) {
            present.set(now.with(now.index() + 1, Outcome.OPEN, ""));
        }
    }
}
