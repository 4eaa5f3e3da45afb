package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What a schedule is asked to be.
 *
 * @param shots in all, or 0 for as many as an error needs
 * @param sampled whether bases are drawn at random; otherwise the seed serves only simulated outcomes
 * @param block the shots of every row, or 0 for one row to a basis
 * @param calibrates whether some of the shots measure the readout errors
 */
@API(status = INTERNAL)
public record ScheduleRequest(long shots, boolean sampled, long seed, int maxCircuits, long block, boolean calibrates) {
    public static final ScheduleRequest USUAL = new ScheduleRequest(0, false, 1, Schedule.NO_CAP, 0, false);

    /** Shots are given out in multiples of this. */
    public long unit() {
        return Math.max(1, block);
    }

    public ScheduleRequest withShots(long changed) {
        return new ScheduleRequest(changed, sampled, seed, maxCircuits, block, calibrates);
    }

    public ScheduleRequest withCap(int changed) {
        return new ScheduleRequest(shots, sampled, seed, changed, block, calibrates);
    }

    /** Bases are then drawn at random. */
    public ScheduleRequest sampledWith(long changedSeed) {
        return new ScheduleRequest(shots, true, changedSeed, maxCircuits, block, calibrates);
    }

    public ScheduleRequest withBlock(long changed) {
        return new ScheduleRequest(shots, sampled, seed, maxCircuits, changed, calibrates);
    }

    public ScheduleRequest withCalibration() {
        return new ScheduleRequest(shots, sampled, seed, maxCircuits, block, true);
    }
}
