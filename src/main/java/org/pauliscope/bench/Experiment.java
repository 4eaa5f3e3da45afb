package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.method.Method;
import org.pauliscope.state.Amplitudes;

/**
 * An experiment, as far as it has come. Its energy follows from its results and the bench's device.
 *
 * @param method whose scheme is scheduled; absent for the active variant's
 * @param saved the circuits that were last written to a file, which stay whatever happens to the plan
 */
@API(status = INTERNAL)
public record Experiment(
        @Nullable Method method,
        ScheduleRequest request,
        ScheduleFile file,
        @Nullable Saved saved,
        @Nullable Results results) {
    public static final Experiment NONE = new Experiment(
            null, ScheduleRequest.USUAL, new ScheduleFile(ScheduleFormat.ZIP, QasmDialect.QASM3), null, null);

    /**
     * What circuits measure, and how their outcomes are to count.
     *
     * @param guess the user's own, for splitting
     */
    public record Target(
            Reading reading, boolean split, @Nullable Amplitudes guess) {}

    /** {@code plan} says in a sentence what the circuits were planned to give. */
    public record Saved(Target target, Circuits circuits, String plan) {
        public Saved readFor(Reading other) {
            return new Saved(new Target(other, target.split(), target.guess()), circuits, plan);
        }
    }

    /**
     * What a device returned.
     *
     * @param origin for use in a sentence
     * @param ran the circuits that were saved at the time, for results that do not name theirs
     * @param simulatedOn the device that made them up, which is then also the one to correct for
     */
    public record Results(
            Target target,
            String text,
            String origin,
            @Nullable Circuits ran,
            @Nullable DeviceSetup simulatedOn,
            Hints hints) {
        public Results with(Hints changed) {
            return new Results(target, text, origin, ran, simulatedOn, changed);
        }

        public Results readFor(Reading other) {
            return new Results(
                    new Target(other, target.split(), target.guess()), text, origin, ran, simulatedOn, hints);
        }

        public Results splitting(boolean split) {
            return new Results(
                    new Target(target.reading(), split, target.guess()), text, origin, ran, simulatedOn, hints);
        }
    }

    /** What the user has added to make results readable. The basis and the shots are as typed. Any of the texts may be empty. */
    public record Hints(
            boolean reversed,
            String basis,
            String shots,
            String key,
            String scheduleName,
            List<ScheduleRows.Row> schedule,
            List<String> formats) {
        public static final Hints NONE = new Hints(false, "", "", "", "", List.of(), List.of());

        public Hints typed(boolean newReversed, String newBasis, String newShots) {
            return new Hints(newReversed, newBasis, newShots, key, scheduleName, schedule, formats);
        }

        public Hints withKey(String changed) {
            return new Hints(reversed, basis, shots, changed, scheduleName, schedule, formats);
        }

        public Hints withSchedule(String name, List<ScheduleRows.Row> rows) {
            return new Hints(reversed, basis, shots, key, name, rows, formats);
        }

        /** The format takes the place of any other answer to the same question. */
        public Hints withFormat(Interpretation format) {
            Stream<String> others = formats.stream().filter(id -> Interpretation.byId(id).subject != format.subject);
            return new Hints(
                    reversed,
                    basis,
                    shots,
                    key,
                    scheduleName,
                    schedule,
                    Stream.concat(others, Stream.of(format.id())).toList());
        }
    }

    public Experiment asking(@Nullable Method newMethod, ScheduleRequest newRequest) {
        return new Experiment(newMethod, newRequest, file, saved, results);
    }

    public Experiment with(ScheduleFile changed) {
        return new Experiment(method, request, changed, saved, results);
    }

    public Experiment withSaved(@Nullable Saved changed) {
        return new Experiment(method, request, file, changed, results);
    }

    public Experiment with(Results changed) {
        return new Experiment(method, request, file, saved, changed);
    }

    public boolean holdsWork() {
        return saved != null || results != null;
    }

    public Stream<Reading> readings() {
        return Stream.concat(
                        Stream.ofNullable(saved).map(Saved::target),
                        Stream.ofNullable(results).map(Results::target))
                .map(Target::reading);
    }

    /** For a change that leaves the terms as they are. */
    public Experiment reread(UnaryOperator<Reading> change) {

        return new Experiment(
                method,
                request,
                file,
                saved == null ? null : saved.readFor(change.apply(saved.target().reading())),
                results == null
                        ? null
                        : results.readFor(change.apply(results.target().reading())));
    }
}
