package org.pauliscope.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** A quantum state, as far as variances need it. */
public sealed interface State permits SparseState, WideState, PaddedState, BasisState, MixedState {
    /** Which state this is. */
    StateChoice choice();

    /** The expectation value of each string. */
    double[] expectations(PackedStrings strings, Progress progress);

    /** Whether this is one of several states of the lowest energy. */
    default boolean degenerate() {
        return false;
    }

    /** What the user should know before trusting values on this state. */
    default List<String> notes() {
        return Note.texts(remarks());
    }

    /** The notes as values. */
    @API(status = INTERNAL)
    default List<Note> remarks() {
        return List.of();
    }
}
