package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What a schedule is asked to be.
 *
 * @param sampled whether bases are drawn at random; otherwise the seed serves only simulated outcomes
 */
@API(status = INTERNAL)
public record ScheduleRequest(long shots, boolean sampled, long seed, int maxCircuits) {}
