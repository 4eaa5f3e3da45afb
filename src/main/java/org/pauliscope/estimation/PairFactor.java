package org.pauliscope.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What multiplies ζ(P∨Q) / (ζ(P) ζ(Q)) in the variance, for the terms p ≤ q in either order. No diagram changes it. */
@API(status = INTERNAL)
public record PairFactor(int p, int q, double factor) {}
