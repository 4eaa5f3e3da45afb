package org.pauliscope.ui.model;

import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Layout;

/** One state of the user's diagram, with its places on screen. Versions that differ only in weights share a layout. */
public record Version(Diagram diagram, Layout layout) {

    Version with(Diagram reweighted) {
        return new Version(reweighted, layout);
    }

    boolean isSameAs(Diagram other) {
        return diagram.isSameAs(other);
    }
}
