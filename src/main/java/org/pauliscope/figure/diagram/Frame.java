package org.pauliscope.figure.diagram;

import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;

/**
 * One still of the story: a diagram with its places, or the term list that comes before any diagram.
 *
 * @param changedEdges by edge number, what the step changed
 * @param ringedIds the vertices that the caption speaks of
 * @param bareEdges edges that no weight has reached yet
 * @param earlier for a single step at one vertex, the frame before it
 */
public record Frame(
        Diagram diagram,
        Layout layout,
        BitSet changedEdges,
        Set<Integer> ringedIds,
        BitSet bareEdges,
        @Nullable ListStep list,
        String caption,
        @Nullable Frame earlier) {
    public Frame(
            Diagram diagram,
            Layout layout,
            BitSet changedEdges,
            Set<Integer> ringedIds,
            BitSet bareEdges,
            @Nullable ListStep list,
            String caption) {
        this(diagram, layout, changedEdges, ringedIds, bareEdges, list, caption, null);
    }
    /** A finished diagram, with nothing marked. */
    public static Frame of(Diagram diagram, Layout layout) {
        return new Frame(diagram, layout, new BitSet(), Set.of(), new BitSet(), null, "");
    }
    /** The extent at the moment {@code t} of the way here from another frame. A list has none to glide from. */
    public Extent extentFrom(Frame previous, double t) {
        return previous.list != null || t == 1 ? extent() : previous.extent().towards(extent(), t);
    }

    public Extent extent() {
        return layout.extent(diagram.qubits());
    }
}
