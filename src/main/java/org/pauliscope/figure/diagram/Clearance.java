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

    /** Whether no other edge with the same letter is as near to the middle of the area. */
    boolean isNearest(EdgePath own, Rectangle2D area) {
        double x = area.getCenterX();
        double y = area.getCenterY();
        double distance = own.distanceTo(x, y);
        double reach = distance + 0.3 * area.getHeight();
        return byLevel.values().stream()
                .flatMap(List::stream)
                .filter(other -> other.mark().edge() != own.mark().edge()
                        && (other.mark().edge() & 3) == (own.mark().edge() & 3))
                .filter(other -> other.touches(x - reach, y - reach, x + reach, y + reach))
                // The level that a label stands in already tells it from the edges of the next.
                .allMatch(other -> other.distanceTo(x, y)
                        > (other.mark().level() == own.mark().level() ? reach : distance + 1));
    }

    /** For a label on its edge. */
    boolean isClear(EdgePath own, Rectangle2D area) {
        return byLevel.getOrDefault(own.mark().level(), List.of()).size() <= FEW || isApart(own, area);
    }

    /** The other edges that run through the area must together be much fainter than this one. */
    boolean isApart(EdgePath own, Rectangle2D area) {
        List<EdgePath> level = byLevel.getOrDefault(own.mark().level(), List.of());
        double allowed = 0.6 * ink.applyAsDouble(own.mark());
        for (int i = 0; i < level.size() && allowed >= 0; i++) {
            EdgePath other = level.get(i);
            if (other.mark().edge() != own.mark().edge() && other.crosses(area)) {
                allowed -= ink.applyAsDouble(other.mark());
            }
        }
        return allowed >= 0;
    }
}
