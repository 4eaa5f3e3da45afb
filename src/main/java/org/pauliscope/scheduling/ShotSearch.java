package org.pauliscope.scheduling;

import java.util.Objects;
import java.util.function.LongFunction;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.figure.Numbers;
import org.pauliscope.task.InputException;
import org.pauliscope.task.TooLargeException;

/** Finds about the fewest shots whose schedule meets an error. Shots are counted in units, each a block or a single one. */
record ShotSearch(LongFunction<PlannedSchedule> withUnits, ScheduleRequest request, double error) {
    private static final int MOST_TRIALS = 14;
    private static final double MOST_SHOTS = 1e12;

    /** An error this far below the one wanted is near enough. It is 1 % of the shots. */
    private static final double SLACK = 0.005;

    /** By this factor the shots grow while the bias alone is too large. */
    private static final int LEAP = 16;

    PlannedSchedule fewest(long least, long first) {
        long most = (long) (MOST_SHOTS / (double) request.unit());
        long tooFew = least - 1;
        long enough = most + 1;
        long units = Math.min(first, most);
        PlannedSchedule best = null;
        double earlierBias = Double.POSITIVE_INFINITY;
        for (int trial = 0; best == null || trial < MOST_TRIALS; trial++) {
            PlannedSchedule planned = withUnits.apply(units);
            double bias = planned.guardedBias();
            double reached = planned.guardedError();
            if (reached <= error) {
                best = planned;
                enough = units;
            } else if (best == null && (units == most || (bias >= error && bias > 0.9 * earlierBias))) {
                throw outOfReach(planned);
            } else {
                tooFew = units;
            }
            boolean near = reached <= error && reached >= (1 - SLACK) * error;
            if (best != null && (near || (double) (enough - tooFew) <= Math.max(1, SLACK * (double) enough))) {
                break;
            }
            earlierBias = bias >= error ? bias : Double.POSITIVE_INFINITY;
            double needed = bias >= error
                    ? LEAP * (double) units
                    : (double) units
                            * (1 + SLACK)
                            * Math.pow(planned.prediction().standardDeviation(), 2)
                            / (error * error - bias * bias);
            boolean between = needed > (double) tooFew && needed < (double) enough;
            double next = between || best == null
                    ? Math.ceil(needed)
                    : Math.sqrt(Math.max(1.0, (double) tooFew) * (double) enough);
            units = Double.isNaN(next) ? most : Math.max(tooFew + 1, Math.min(enough - 1, (long) next));
        }
        return Objects.requireNonNull(best);
    }

    private InputException outOfReach(PlannedSchedule planned) {
        double bias = planned.guardedBias();
        String wanted = "An error of " + Numbers.trimmed(error);
        return bias < error
                ? new TooLargeException(wanted + " needs more than 10¹² shots.")
                : new InputException(wanted + " is out of reach: the terms that "
                        + (planned.schedule().circuits() == request.maxCircuits()
                                ? Numbers.count(request.maxCircuits(), "circuit") + " cannot measure"
                                : "no circuit measures")
                        + (planned.hidesBias()
                                ? " can leave a bias of up to " + Numbers.brief(bias) + ", which the "
                                        + planned.variance()
                                                .conditions()
                                                .state()
                                                .description() + " hides."
                                : " leave a bias of " + Numbers.brief(bias) + "."));
    }
}
