package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.task.InputException;

/** What is asked of a schedule. At first it is deterministic, with one row for each basis and no limit on their number. */
public final class ScheduleOptions {
    private final ScheduleRequest request;
    private final double error;

    private ScheduleOptions(ScheduleRequest request, double error) {
        this.request = request;
        this.error = error;
    }

    /** Spends this many shots in all. */
    public static ScheduleOptions shots(long total) {
        return new ScheduleOptions(ScheduleRequest.USUAL.withShots(atLeastOne(total, "shot")), 0);
    }

    /** Spends about the fewest shots whose root-mean-square error is at most this. */
    public static ScheduleOptions error(double wanted) {
        if (!(wanted > 0 && Double.isFinite(wanted))) {
            throw new InputException("The error must be a number above 0.");
        }
        return new ScheduleOptions(ScheduleRequest.USUAL, wanted);
    }

    /**
     * As a workspace keeps it. The error counts where the request has no shots.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static ScheduleOptions of(ScheduleRequest request, double error) {
        return new ScheduleOptions(request, error);
    }

    /** Uses at most so many distinct bases. */
    public ScheduleOptions withMaxCircuits(int most) {
        return new ScheduleOptions(request.withCap((int) atLeastOne(most, "circuit")), error);
    }

    /** Draws each shot's basis at random, from this seed. */
    public ScheduleOptions withSeed(long seed) {
        return new ScheduleOptions(request.sampledWith(seed), error);
    }

    /** Gives every row exactly so many shots. A basis may then have several rows. */
    public ScheduleOptions withBlock(long shots) {
        return new ScheduleOptions(request.withBlock(atLeastOne(shots, "shot in a block")), error);
    }

    /** Spends some of the shots on two circuits that measure the readout errors. */
    public ScheduleOptions withCalibration() {
        return new ScheduleOptions(request.withCalibration(), error);
    }

    private static long atLeastOne(long count, String what) {
        if (count < 1) {
            throw new InputException("A schedule needs at least one " + what + ".");
        }
        return count;
    }

    ScheduleRequest request() {
        return request;
    }

    double error() {
        return error;
    }
}
