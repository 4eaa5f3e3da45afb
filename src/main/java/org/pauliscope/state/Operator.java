package org.pauliscope.state;

/** A Hermitian matrix, by what it does to a vector. Complex vectors are interleaved. */
interface Operator {
    int vectorLength();

    void apply(double[] in, double[] out);
}
