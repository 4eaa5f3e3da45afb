package org.pauliscope.figure.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pauliscope.figure.diagram.Scene.EdgeMark;

/** Tells whether a label in some place could belong only to its own edge. */
final class Clearance {
    /** On a level with no more edges than this, any edge can be followed by eye. */
    private static final int FEW = 8;

    private final Map<Integer, List<EdgePath>> byLevel;
    private final ToDoubleFunction<EdgeMark> ink;

    /** {@code ink} says how much an edge stands out. */
    Clearance(List<EdgePath> paths, ToDoubleFunction<EdgeMark> ink) {
        byLevel =
                paths.stream().collect(Collectors.groupingBy(path -> path.mark().level()));
        this.ink = ink;
    }

    /** The other edges that run through the area must together be much fainter than this one. */
    boolean isClear(EdgePath own, Rectangle2D area) {
        List<EdgePath> level = byLevel.getOrDefault(own.mark().level(), List.of());
        double allowed = 0.6 * ink.applyAsDouble(own.mark());
        for (int i = 0; i < level.size() && allowed >= 0 && level.size() > FEW; i++) {
            EdgePath other = level.get(i);
            if (other.mark().edge() != own.mark().edge() && other.crosses(area)) {
                allowed -= ink.applyAsDouble(other.mark());
            }
        }
        return allowed >= 0;
    }
}
