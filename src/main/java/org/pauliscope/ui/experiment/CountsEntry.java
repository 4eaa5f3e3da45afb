package org.pauliscope.ui.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Energy;
import org.pauliscope.api.Measurements;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.format.Reading;
import org.pauliscope.measured.HintedCounts;
import org.pauliscope.measured.MeasuredEnergy;
import org.pauliscope.plausibility.Doubt;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;
import org.pauliscope.ui.model.Derived;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.WindowRemedies;

/** Takes results into the experiment, and keeps their energy up with the user's hints and the device. */
final class CountsEntry {

    /** An energy, or why there is none. */
    record Outcome(@Nullable Energy energy, @Nullable Note refusal) {
        @Nullable
        MeasuredEnergy measured() {
            return energy == null ? null : energy.measured();
        }

        String fault() {
            return refusal == null ? "" : WindowRemedies.text(refusal);
        }

        /** The hint that would lift the refusal, if one would. */
        Remedy.@Nullable Action missing() {
            return refusal == null ? null : HintedCounts.need(refusal).orElse(null);
        }

        /** The runs or registers that there is a choice among. */
        List<String> keys() {
            return energy != null
                    ? energy.measured().keys()
                    : refusal != null && refusal.callsFor(Remedy.Action.CHOOSE_COUNTS) ? refusal.values() : List.of();
        }

        List<Note> notes() {
            return energy != null
                    ? energy.notesOnReading()
                    : Stream.ofNullable(refusal).toList();
        }
    }

    /** Absent without results, and while the energy is on its way. */
    final Derived<Outcome> outcome;

    /** Why the latest file could not be taken. The earlier results stay. */
    final StringProperty refusal = new SimpleStringProperty("");

    /** Measured results that others have taken the place of since the dialog opened. */
    final ObjectProperty<Experiment.@Nullable Results> replaced = new SimpleObjectProperty<>();

    private Experiment.@Nullable Results latest;
    private final Scheduler scheduler;
    private final Variants variants;
    private final ObservableBooleanValue wanted;
    private final Lane reading;

    CountsEntry(Scheduler scheduler, ObservableBooleanValue wanted, Jobs jobs) {
        this.scheduler = scheduler;
        this.wanted = wanted;
        variants = scheduler.variants;
        outcome = new Derived<>(jobs, "Estimating the energy");
        reading = jobs.lane(Lane.Kind.ASKED);
        wanted.addListener((property, old, now) -> update());
        variants.follow(this::update);
    }

    Experiment.@Nullable Results results() {
        return variants.bench().experiment().results();
    }

    void open(Path file) {
        read(file, Measurements::read, this::take);
    }

    void paste(String text) {
        refusal.set(text.isBlank() ? "The clipboard holds no text." : "");
        if (!text.isBlank()) {
            take(Measurements.parse(text));
        }
    }

    /** What was supplied for other results says nothing of these. */
    private void take(Measurements counts) {
        Experiment taken = variants.workspace().withCounts(counts).bench().experiment();
        variants.update(experiment -> taken);
    }

    void openSchedule(Path file) {
        read(
                file,
                (chosen, job) ->
                        Measurements.parse("").withSchedule(chosen, job).hints(),
                read -> change(
                        results -> results.with(results.hints().withSchedule(read.scheduleName(), read.schedule()))));
    }

    private <T> void read(Path file, BiFunction<Path, Progress, T> reader, Consumer<T> then) {
        refusal.set("");
        reading.run(
                "Reading " + file.getFileName(),
                job -> reader.apply(file, job),
                then,
                failure -> refusal.set(WindowRemedies.text(failure)));
    }

    void change(UnaryOperator<Experiment.Results> change) {
        Experiment.Results results = results();
        if (results != null) {
            variants.update(experiment -> experiment.with(change.apply(results)));
        }
    }

    /** If the counts are for the Hamiltonian on show, that turns to the other form with them. */
    void fix(Doubt doubt) {
        Experiment.Results results = results();
        if (results == null) {
            return;
        }
        Experiment.Hints hints = results.hints();
        Reading read = results.target().reading();
        Reading meant = Objects.requireNonNullElse(doubt.other(), read);
        Experiment.Results fixed = results.with(
                        hints.typed(hints.reversed() != doubt.mirrored(), hints.basis(), hints.shots()))
                .readFor(meant);
        Reading shown = scheduler.document().reading();
        variants.update(experiment -> experiment.with(fixed), shown.equals(read) ? meant : shown);
    }

    private void update() {
        Experiment.Results results = results();
        DeviceSetup device =
                results != null && results.simulatedOn() != null ? results.simulatedOn() : variants.device();
        noteReplacement(results);
        if (results == null || !wanted.get()) {
            outcome.clear();
        } else {
            Workspace workspace = variants.workspace();
            outcome.from(
                    List.of(
                            new IdentityKey(results),
                            device,
                            new IdentityKey(variants.bench().active().reading())),
                    job -> estimate(workspace.withProgress(job)));
        }
    }

    private void noteReplacement(Experiment.@Nullable Results now) {
        Experiment.Results before = latest;
        latest = now;
        if (now == null || !wanted.get()) {
            replaced.set(null);
        } else if (before != null
                && before.simulatedOn() == null
                && !before.text().equals(now.text())) {
            replaced.set(before);
        }
    }

    void bringBack() {
        Experiment.Results earlier = replaced.get();
        replaced.set(null);
        if (earlier != null) {
            variants.update(experiment -> experiment.with(earlier));
        }
    }

    private static Outcome estimate(Workspace workspace) {
        try {
            return new Outcome(workspace.estimate(), null);
        } catch (InputException | OutOfMemoryError e) {
            return new Outcome(null, Failures.note(e));
        }
    }
}
