package org.pauliscope.cli;

import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.Hamiltonian;

/**
 * A command's Hamiltonian, as its options have it read.
 *
 * @param saved the chosen variant, if the file is a workspace
 * @param device a workspace's, or else a perfect one
 * @param remapped whether options gave the workspace's molecule other terms
 */
record Input(
        String name, Reading reading, @Nullable Variant saved, DeviceSetup device, boolean remapped, boolean flipped) {

    Hamiltonian hamiltonian() {
        return reading.hamiltonian();
    }
}
