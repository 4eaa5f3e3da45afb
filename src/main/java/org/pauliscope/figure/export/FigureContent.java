package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.map.BasisMap;

/** What a figure shows beside its own frame, or in its place. */
@API(status = INTERNAL)
public sealed interface FigureContent {
    FigureContent NONE = new Alone();

    record Alone() implements FigureContent {}

    /** In a strip, the reduced list before the diagrams. */
    record ReducedList() implements FigureContent {}

    /** In a GIF, the other steps. {@code speed} divides the time for which each is shown. */
    record Steps(double speed) implements FigureContent {}

    /** The map of the diagram's bases, or two of them with a heading over each. */
    record Maps(List<Sheet> sheets) implements FigureContent {}

    /** Without scores, a map leaves out the variance. */
    record Sheet(String heading, BasisMap map, Lens lens, QubitNames names) {}

    /** On a web page, the other steps, the terms and the variance. */
    record Page(PageScores scores) implements FigureContent {}

    /** Another diagram to the right, and a heading over each. */
    record Beside(String ownHeading, String heading, Frame frame, Lens lens, QubitNames names)
            implements FigureContent {}
}
