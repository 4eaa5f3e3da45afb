package org.pauliscope.ui.experiment;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.counts.CountsNeed;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Wording;
import org.pauliscope.usecase.MeasuredEnergy;

/** Measured results, what the user adds to make them readable, and the energy that they give. */
final class CountsEntry {
    /** An estimate or a fault, or neither while the estimate is on its way. */
    public record Outcome(@Nullable MeasuredEnergy measured, String fault) {}

    /** Absent until there are counts. */
    public final ObjectProperty<@Nullable Outcome> outcome = new SimpleObjectProperty<>();

    /** What these counts have turned out to need. */
    public final ObjectProperty<Set<CountsNeed.Missing>> needs = new SimpleObjectProperty<>(Set.of());

    public final BooleanProperty reversed = new SimpleBooleanProperty();
    public final ObjectProperty<MeasuredEnergy.Rule> rule =
            new SimpleObjectProperty<>(new MeasuredEnergy.Rule(false, false, null, DeviceSetup.PERFECT));
    public final StringProperty basis = new SimpleStringProperty("");

    /** Of each circuit, as typed. */
    public final StringProperty shots = new SimpleStringProperty("");

    public final ObjectProperty<@Nullable Path> schedule = new SimpleObjectProperty<>();

    private final Supplier<Reading> reading;
    private final Lane lane;
    private @Nullable Supplier<String> source;
    private String origin = "";

    public CountsEntry(Supplier<Reading> reading, Jobs jobs) {
        this.reading = reading;
        lane = jobs.lane(Lane.Kind.ASKED);
        List.of(reversed, rule, basis, shots, schedule)
                .forEach(value -> value.addListener((property, old, now) -> update()));
    }

    /** For use in a sentence. */
    public String origin() {
        return origin;
    }

    public void open(Path file) {
        origin = "in " + file.getFileName();
        use(() -> InputFile.textOf(file));
    }

    public void paste(String text) {
        origin = "as pasted";
        use(() -> text);
    }

    public void close() {
        lane.cancel();
    }

    /** What was supplied for other counts says nothing of these. */
    private void use(Supplier<String> text) {
        source = null;
        basis.set("");
        shots.set("");
        schedule.set(null);
        needs.set(Set.of());
        source = text;
        update();
    }

    public void update() {
        Supplier<String> text = source;
        if (text == null) {
            return;
        }
        Reading hamiltonian = reading.get();
        String letters = basis.get().strip().toUpperCase(Locale.ROOT);
        String digits = shots.get().replaceAll("[ ,]", "");
        Path rows = schedule.get();
        boolean reverse = reversed.get();
        MeasuredEnergy.Rule chosen = rule.get();
        outcome.set(new Outcome(null, ""));
        lane.run(
                "Estimating the energy",
                job -> {
                    if (!letters.matches("[IXYZ]*")) {
                        throw new InputException("A basis has only the letters X, Y and Z.");
                    }
                    if (!digits.matches("\\d{0,15}")) {
                        throw new InputException("The shots must be a whole number.");
                    }
                    CountsOptions options = new CountsOptions(
                            letters.isEmpty() ? null : PauliString.parse(letters),
                            rows == null ? List.of() : ScheduleRows.read(rows),
                            digits.isEmpty() ? 0 : Long.parseLong(digits));
                    return MeasuredEnergy.of(
                            hamiltonian,
                            text.get(),
                            options,
                            new MeasuredEnergy.Rule(reverse, chosen.split(), chosen.guess(), chosen.device()),
                            job);
                },
                measured -> outcome.set(new Outcome(measured, "")),
                this::fail);
    }

    private void fail(Throwable failure) {
        if (failure instanceof CountsNeed need) {
            Set<CountsNeed.Missing> all = EnumSet.of(need.missing());
            all.addAll(needs.get());
            needs.set(all);
        }
        outcome.set(new Outcome(null, Wording.forWindow(Failures.describe(failure))));
    }
}
