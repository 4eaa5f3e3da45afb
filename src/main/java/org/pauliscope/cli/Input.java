package org.pauliscope.cli;

import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.Workspace;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.state.StateChoice;

/**
 * A command's Hamiltonian, as its options have it read.
 *
 * @param asSaved with all of a workspace's conditions
 * @param fromWorkspace absent unless the file is a workspace
 */
record Input(Scenario asSaved, @Nullable FromWorkspace fromWorkspace) {
    /** A workspace with the chosen variant. {@code flipped} is whether the options mirrored its labels. */
    record FromWorkspace(Workspace workspace, String variant, boolean flipped) {
        Settings plannedWith() {
            return workspace.plannedFor(workspace.variant(variant)).settings();
        }
    }

    Reading reading() {
        return asSaved.reading();
    }

    /** With only the Hamiltonian and the device of a workspace, which is what the commands have always taken. */
    Scenario plain() {
        return fromWorkspace == null
                ? asSaved
                : asSaved.withState(StateChoice.GROUND).withSettings(Settings.DEFAULT);
    }
}
