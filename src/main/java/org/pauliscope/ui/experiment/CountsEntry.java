package org.pauliscope.ui.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.measured.MeasuredEnergy;
import org.pauliscope.pauli.PauliString;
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
    /** An energy, or why there is none, with what the results have turned out to need and the keys that they offer. */
    record Outcome(
            @Nullable MeasuredEnergy measured,
            String fault,
            Remedy.@Nullable Action missing,
            List<String> keys,
            boolean bySavedCircuits) {}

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
        read(file, InputFile::textOf, text -> take(text, "in " + file.getFileName()));
    }

    void paste(String text) {
        refusal.set(text.isBlank() ? "The clipboard holds no text." : "");
        if (!text.isBlank()) {
            take(text, "as pasted");
        }
    }

    /** What was supplied for other results says nothing of these, but for the order of bits, which belongs to a service. */
    private void take(String text, String origin) {
        Experiment.Saved saved = scheduler.experiment().saved();
        Experiment.Results earlier = results();
        Experiment.Hints hints =
                Experiment.Hints.NONE.typed(earlier != null && earlier.hints().reversed(), "", "");
        variants.update(experiment -> experiment.with(new Experiment.Results(
                saved == null ? scheduler.target() : saved.target(),
                text,
                origin,
                saved == null ? null : saved.circuits(),
                null,
                hints)));
    }

    void openSchedule(Path file) {
        read(
                file,
                ScheduleRows::read,
                rows -> change(results ->
                        results.with(results.hints().withSchedule(String.valueOf(file.getFileName()), rows))));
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
            outcome.from(List.of(new IdentityKey(results), device), job -> estimate(results, device, job));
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

    private static Outcome estimate(Experiment.Results results, DeviceSetup device, Progress progress) {
        Experiment.Hints hints = results.hints();
        Outcome plain = attempt(results, hints.schedule(), device, false, progress);
        Circuits ran = results.ran();
        if (plain.missing() == null || ran == null || !hints.schedule().isEmpty()) {
            return plain;
        }
        Outcome bySaved = attempt(
                results,
                ran.rows().stream()
                        .map(row -> new ScheduleRows.Row(row.circuit(), (double) row.shots()))
                        .toList(),
                device,
                true,
                progress);
        return bySaved.missing() == null || plain.missing() == Remedy.Action.GIVE_SCHEDULE ? bySaved : plain;
    }

    private static Outcome attempt(
            Experiment.Results results,
            List<ScheduleRows.Row> schedule,
            DeviceSetup device,
            boolean bySaved,
            Progress progress) {
        String letters = results.hints().basis().strip().toUpperCase(Locale.ROOT);
        String digits = results.hints().shots().replaceAll("[ ,]", "");
        Experiment.Target target = results.target();
        try {
            if (!letters.matches("[IXYZ]*")) {
                throw new InputException(
                        Note.refusal("A basis has only the letters X, Y and Z.").with(Remedy.Action.GIVE_BASIS));
            }
            if (!digits.matches("\\d{0,15}")) {
                throw new InputException(
                        Note.refusal("The shots must be a whole number.").with(Remedy.Action.GIVE_SHOTS));
            }
            device.requireFits(target.reading());
            CountsOptions options = new CountsOptions(
                    letters.isEmpty() ? null : PauliString.parse(letters),
                    schedule,
                    digits.isEmpty() ? 0 : Long.parseLong(digits),
                    results.hints().key());
            MeasuredEnergy.Rule rule =
                    new MeasuredEnergy.Rule(results.hints().reversed(), target.split(), target.guess(), device);
            MeasuredEnergy measured = MeasuredEnergy.of(target.reading(), results.text(), options, rule, progress);
            return new Outcome(measured, "", null, measured.keys(), bySaved);
        } catch (InputException | OutOfMemoryError e) {
            Note cause = Failures.note(e);
            return new Outcome(
                    null,
                    WindowRemedies.text(cause),
                    Stream.of(
                                    Remedy.Action.GIVE_BASIS,
                                    Remedy.Action.GIVE_SCHEDULE,
                                    Remedy.Action.GIVE_SHOTS,
                                    Remedy.Action.CHOOSE_COUNTS)
                            .filter(cause::callsFor)
                            .findFirst()
                            .orElse(null),
                    cause.values(),
                    bySaved);
        }
    }
}
