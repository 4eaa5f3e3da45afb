package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.CountsFile;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** A schedule with its exact error, under the conditions of {@code variance}. */
@API(status = INTERNAL)
public record PlannedSchedule(Schedule schedule, Fragments fragments, Prediction prediction, Variance variance) {
    public static PlannedSchedule of(Schedule schedule, Scheme scheme, Variance variance, Progress progress) {
        Fragments fragments =
                scheme.rule().fragments(variance.table().hamiltonian(), schedule.shotsByBasis(), progress);
        return new PlannedSchedule(
                schedule,
                fragments,
                Prediction.of(variance, schedule.shotsByBasis(), fragments, progress),
                variance.under(Estimator.AVERAGED));
    }

    /** In JSON, each circuit has its fragment where the coefficients are split. */
    public byte[] encode(ScheduleFile file, QubitOrder order) {
        return file.encode(schedule, order, fragments.whole() ? null : this::coefficients);
    }

    private Map<String, Double> coefficients(PauliString basis) {
        Fragments.Fragment part = fragments.partOf(
                basis, schedule.shotsByBasis().getOrDefault(basis, 0L).doubleValue());
        Map<String, Double> byLabel = new LinkedHashMap<>();
        for (int i = 0; i < part.members().length; i++) {
            byLabel.put(fragments.strings().get(part.members()[i]).toString(), part.coefficients()[i]);
        }
        return byLabel;
    }

    /** The counts that a noiseless device might return, as JSON. */
    public String simulate(long seed, Progress progress) {
        // Not the schedule's own seed, whose numbers have already chosen the bases.
        return CountsFile.text(Counts.simulate(schedule, variance, ~seed, progress));
    }
}
