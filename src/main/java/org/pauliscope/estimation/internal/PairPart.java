package org.pauliscope.estimation.internal;

/**
 * One entry of the variance's double sum: αP αQ × overlap × moment.
 *
 * @param overlap ζ(P∨Q) / (ζ(P) ζ(Q))
 * @param moment ⟨PQ⟩, or under the averaged estimator the covariance
 */
public record PairPart(int partner, double overlap, double moment, double value) {}
