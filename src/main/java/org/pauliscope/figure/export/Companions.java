package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;

/** What a figure shows beside its own frame. */
@API(status = INTERNAL)
public sealed interface Companions {
    Companions NONE = new Alone();

    record Alone() implements Companions {}

    /** In a strip, the reduced list before the diagrams. */
    record ReducedList() implements Companions {}

    /** Another diagram to the right, and a heading over each. */
    record Beside(String ownHeading, String heading, Frame frame, Lens lens, QubitNames names) implements Companions {}
}
