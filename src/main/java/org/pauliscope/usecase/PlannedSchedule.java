package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.FragmentVariance;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.split.Splitter;
import org.pauliscope.task.Progress;

/**
 * A schedule with its exact error, under the conditions of {@code variance}.
 *
 * @param fragments what each circuit measures, where the coefficients are split
 */
@API(status = INTERNAL)
public record PlannedSchedule(
        Schedule schedule, @Nullable Fragments fragments, Prediction prediction, Variance variance) {
    public static PlannedSchedule of(Schedule schedule, Scheme scheme, Variance variance, Progress progress) {
        PairTable table = variance.table();
        Splitter splitter = scheme.splitter();
        Fragments fragments = splitter == null ? null : splitter.fit(schedule.shotsByBasis(), progress);
        return new PlannedSchedule(
                schedule,
                fragments,
                fragments == null
                        ? schedule.predict(table, progress)
                        : new FragmentVariance(fragments, table, progress).prediction(),
                variance.under(Estimator.AVERAGED));
    }

    /** In JSON, each circuit has its fragment. */
    public byte[] encode(ScheduleFile file, QubitOrder order) {
        Fragments split = fragments;
        if (split == null) {
            return file.encode(schedule, order);
        }
        Map<PauliString, Fragments.Fragment> byBasis =
                split.list().stream().collect(Collectors.toMap(Fragments.Fragment::basis, fragment -> fragment));
        return file.encode(schedule, order, basis -> {
            Fragments.Fragment fragment = Objects.requireNonNull(byBasis.get(basis));
            Map<String, Double> coefficients = new LinkedHashMap<>();
            for (int i = 0; i < fragment.members().length; i++) {
                coefficients.put(split.strings().get(fragment.members()[i]).toString(), fragment.coefficients()[i]);
            }
            return coefficients;
        });
    }
}
