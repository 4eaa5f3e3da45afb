package org.pauliscope.cli;

import org.jspecify.annotations.Nullable;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.pauli.Hamiltonian;

/**
 * A command's Hamiltonian, as its options have it read.
 *
 * @param workspace the file as it was saved, if it is one
 * @param remapped whether options gave the workspace's molecule other terms
 */
record Input(String name, Reading reading, @Nullable Workspace workspace, boolean remapped, boolean flipped) {

    Hamiltonian hamiltonian() {
        return reading.hamiltonian();
    }
}
