package org.pauliscope.measured;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;

/**
 * Counts with the user's hints, and the circuits that were saved for them.
 *
 * @param ran gives the bases to results that turn out not to name their own
 */
@API(status = INTERNAL)
public record HintedCounts(
        Experiment.Target target,
        String text,
        Experiment.Hints hints,
        @Nullable Circuits ran) {
    private static final List<Remedy.Action> NEEDS = List.of(
            Remedy.Action.GIVE_BASIS,
            Remedy.Action.GIVE_SCHEDULE,
            Remedy.Action.GIVE_SHOTS,
            Remedy.Action.CHOOSE_COUNTS,
            Remedy.Action.CHOOSE_FORMAT);

    /** An energy, and whether the saved circuits told the results' bases. */
    public record Found(MeasuredEnergy measured, boolean bySavedCircuits) {}

    /** The hint that would lift a refusal, if one would. */
    public static Optional<Remedy.Action> need(Note refusal) {
        return NEEDS.stream().filter(refusal::callsFor).findFirst();
    }

    public Found estimate(DeviceSetup device, Progress progress) {
        try {
            return new Found(attempt(hints.schedule(), device, progress), false);
        } catch (InputException plain) {
            if (ran == null || !hints.schedule().isEmpty() || need(plain.note()).isEmpty()) {
                throw plain;
            }
            List<ScheduleRows.Row> rows = ran.rows().stream()
                    .map(row -> new ScheduleRows.Row(row.circuit(), (double) row.shots()))
                    .toList();
            try {
                return new Found(attempt(rows, device, progress), true);
            } catch (InputException bySaved) {
                throw need(bySaved.note()).isEmpty() || plain.note().callsFor(Remedy.Action.GIVE_SCHEDULE)
                        ? bySaved
                        : plain;
            }
        }
    }

    private MeasuredEnergy attempt(List<ScheduleRows.Row> schedule, DeviceSetup device, Progress progress) {
        String letters = hints.basis().strip().toUpperCase(Locale.ROOT);
        String digits = hints.shots().replaceAll("[ ,]", "");
        if (!letters.matches("[IXYZ]*")) {
            throw new InputException(
                    Note.refusal("A basis has only the letters X, Y and Z.").with(Remedy.Action.GIVE_BASIS));
        }
        if (!digits.matches("\\d{0,15}")) {
            throw new InputException(Note.refusal("The shots must be a whole number of at most 15 digits.")
                    .with(Remedy.Action.GIVE_SHOTS));
        }
        device.requireFits(target.reading());
        CountsOptions options = new CountsOptions(
                letters.isEmpty() ? null : PauliString.parse(letters),
                schedule,
                digits.isEmpty() ? 0 : Long.parseLong(digits),
                hints.key(),
                hints.formats());
        return MeasuredEnergy.of(
                target.reading(),
                text,
                options,
                new MeasuredEnergy.Rule(hints.reversed(), target.split(), target.guess(), device),
                progress);
    }
}
