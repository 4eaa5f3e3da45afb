package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One entry of the variance's double sum: αP αQ × overlap × moment.
 *
 * @param overlap ζ(P∨Q) / (ζ(P) ζ(Q))
 * @param moment ⟨PQ⟩, or under the averaged estimator the covariance
 */
@API(status = INTERNAL)
public record PairPart(int partner, double overlap, double moment, double value) {}
