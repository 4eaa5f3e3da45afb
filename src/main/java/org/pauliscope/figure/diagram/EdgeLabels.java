package org.pauliscope.figure.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.diagram.Scene.EdgeMark;

/** Finds places for labels of one size: on their edges, or else beside them, and clear of the vertices and each other. */
final class EdgeLabels {
    private record Attempt(List<EdgeLabel> placed, List<EdgePath> left) {}

    private static final double[] SPOTS = {0.5, 0.6, 0.4, 0.68, 0.32, 0.75, 0.25};
    private static final double[] HIGH_SPOTS = {0.36, 0.28, 0.45, 0.54, 0.62, 0.7, 0.22};

    private static final double SHRINK = 0.94;
    private static final int MOST_SHRINKINGS = 50;
    private static final int REORDERINGS = 8;

    /** In a crowd, a label beside a fainter edge than this, or beside a short one, could be any edge's. */
    private static final double STANDS_OUT = 0.05;

    private final Occupancy vertices;
    private final Clearance clearance;
    private final Viewport view;
    private final EdgeStyle style;
    private final int selectedEdge;

    /** Whether the diagram is so small that every edge can be followed by eye. */
    private final boolean few;

    EdgeLabels(List<EdgePath> all, Occupancy vertices, Viewport view, EdgeStyle style, int selectedEdge, boolean few) {
        this.vertices = vertices;
        this.view = view;
        this.style = style;
        this.selectedEdge = selectedEdge;
        this.few = few;
        clearance = new Clearance(all, style::ink);
    }

    static double usualSize(Viewport view, Look look) {
        double roomy = Math.min(13.5 * look.unit(), Math.min(view.scaleX(), view.scaleY()) / 6);
        return Math.min(look.largestLabel(), Math.max(10 * look.unit(), roomy));
    }

    /** First come first served. One that finds no place is left out. */
    List<EdgeLabel> some(List<EdgePath> byPriority, double size) {
        return attempt(weightsFirst(byPriority), size).placed();
    }

    /** Every label, as large as they can all be. Those that found no place choose first in the next attempt. */
    List<EdgeLabel> all(List<EdgePath> byPriority, double largest) {
        Attempt attempt = new Attempt(List.of(), byPriority);
        for (int shrunk = 0; shrunk <= MOST_SHRINKINGS && !attempt.left().isEmpty(); shrunk++) {
            List<EdgePath> order = weightsFirst(byPriority);
            for (int round = 0; round < REORDERINGS && !attempt.left().isEmpty(); round++) {
                attempt = attempt(order, largest * Math.pow(SHRINK, shrunk));
                order = Stream.concat(attempt.left().stream(), order.stream())
                        .distinct()
                        .toList();
            }
        }
        return attempt.placed();
    }

    /** A letter alone fits almost anywhere. */
    private static List<EdgePath> weightsFirst(List<EdgePath> paths) {
        return paths.stream()
                .sorted(Comparator.comparing(
                        path -> EdgeLabel.number(path.mark()).isEmpty()))
                .toList();
    }

    private Attempt attempt(List<EdgePath> order, double size) {
        Attempt attempt = new Attempt(new ArrayList<>(), new ArrayList<>());
        Occupancy labels = new Occupancy();
        for (EdgePath path : order) {
            Rectangle2D area = placeFor(path, size, labels);
            if (area == null) {
                attempt.left().add(path);
            } else {
                double gap = 0.15 * size;
                labels.take(new Rectangle2D.Double(
                        area.getX() - gap,
                        area.getY() - gap / 3,
                        area.getWidth() + 2 * gap,
                        area.getHeight() + gap / 1.5));
                attempt.placed().add(new EdgeLabel(path.mark(), area, size));
            }
        }
        return attempt;
    }

    private @Nullable Rectangle2D placeFor(EdgePath path, double size, Occupancy labels) {
        EdgeMark mark = path.mark();
        double width = EdgeLabel.width(mark, size);
        double height = EdgeLabel.height(size);
        Predicate<Rectangle2D> free = area -> view.holds(area) && vertices.isFree(area) && labels.isFree(area);
        // Failing every spot, a long label may slide sideways for as long as its edge still runs through it.
        double outwards = (path.x(0.5) < path.x(0) ? -1 : 1) * (width - height) / 2;
        for (double slide : outwards == 0 ? new double[] {0} : new double[] {0, outwards, -outwards}) {
            for (double t : spotsFor(mark)) {
                Rectangle2D area = around(path.x(t) + slide, path.y(t), width, height);
                if (free.test(area)
                        && (few
                                ? clearance.isNearest(path, area)
                                : mark.edge() == selectedEdge || clearance.isClear(path, area))) {
                    return area;
                }
            }
        }
        boolean mayLeave = few
                || (width > height
                        && mark.flow() >= STANDS_OUT
                        && view.usualLevel() >= 0.6 * (view.sideways() ? width : height));
        // The second round stands further off, to clear the vertices of a short edge.
        for (int i = 0; i < 4 * SPOTS.length && mayLeave; i++) {
            Rectangle2D area = beside(
                    path,
                    SPOTS[i / 2 % SPOTS.length],
                    (i % 2 == 0) == view.liesLeft(mark.fromX() / 2 + mark.toX() / 2),
                    i < 2 * SPOTS.length ? 0 : 0.35 * size,
                    width,
                    height);
            if (free.test(area) && clearance.isApart(path, area) && (!few || clearance.isNearest(path, area))) {
                return area;
            }
        }
        return null;
    }

    /** Edges that meet at the terminal are furthest apart near their tops. */
    private double[] spotsFor(EdgeMark mark) {
        return mark.level() == view.extent().levels() - 1 && view.extent().width() > 2.5 && mark.bend() == 0
                ? HIGH_SPOTS
                : SPOTS;
    }

    /** On the side of the edge that faces the diagram's left, or its right. */
    private Rectangle2D beside(EdgePath path, double t, boolean left, double gap, double width, double height) {
        double dx = path.x(t + 0.01) - path.x(t - 0.01);
        double dy = path.y(t + 0.01) - path.y(t - 0.01);
        double scale = (left == view.sideways() ? 1 : -1) / Math.max(1e-9, Math.hypot(dx, dy));
        double reach = gap + Math.abs(scale * dy) * (width - height) / 2 + height / 2 + style.width(path.mark()) / 2;
        return around(path.x(t) + reach * scale * dy, path.y(t) - reach * scale * dx, width, height);
    }

    private static Rectangle2D around(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
