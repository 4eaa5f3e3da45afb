package org.pauliscope.figure.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.pauliscope.figure.diagram.Scene.EdgeMark;

/** An edge's Bézier curve in pixels. */
record EdgePath(EdgeMark mark, double[] points) {
    private static final int PIECES = 12;

    static EdgePath of(EdgeMark mark, Viewport view) {
        double x0 = view.x(mark.fromX());
        double x1 = view.x(mark.toX());
        double y0 = view.y(mark.level());
        double dy = view.y(mark.level() + 1) - y0;
        Leans leans = mark.bend() == 0 ? mark.leans() : Leans.plain(mark.fromX(), mark.toX());
        // A curve's middle moves by three quarters of what its control points do.
        double bow = mark.bend() * Math.max(view.scaleX(), Math.min(24, dy / 2)) / 0.75;
        // Edges that lie flat can only part upwards and downwards.
        double lift = Math.max(-0.2 * dy, Math.min(0.2 * dy, bow * (x0 - x1) / Math.hypot(x1 - x0, dy)));
        double drop = (mark.bend() == 0 ? Leans.DROP : 0.2) * dy;
        return new EdgePath(
                mark,
                view.onScreen(
                        x0,
                        y0,
                        x0 + leans.from() * view.scaleX() + bow,
                        y0 + drop + lift,
                        x1 - leans.to() * view.scaleX() + bow,
                        y0 + dy - drop + lift,
                        x1,
                        y0 + dy));
    }

    double x(double t) {
        return at(points, t, 0);
    }

    double y(double t) {
        return at(points, t, 1);
    }

    static double at(double[] points, double t, int axis) {
        double s = 1 - t;
        return s * s * (s * points[axis] + 3 * t * points[2 + axis])
                + t * t * (3 * s * points[4 + axis] + t * points[6 + axis]);
    }

    boolean touches(double left, double top, double right, double bottom) {
        return overlaps(1, top, bottom) && overlaps(0, left, right);
    }

    private boolean overlaps(int axis, double least, double most) {
        return Math.max(Math.max(points[axis], points[2 + axis]), Math.max(points[4 + axis], points[6 + axis])) >= least
                && Math.min(Math.min(points[axis], points[2 + axis]), Math.min(points[4 + axis], points[6 + axis]))
                        <= most;
    }

    double distanceTo(double x, double y) {

        double nearest = Double.POSITIVE_INFINITY;
        for (double i = 0; i < PIECES; i++) {
            double from = i / PIECES;
            double to = (i + 1) / PIECES;
            nearest = Math.min(nearest, Line2D.ptSegDist(x(from), y(from), x(to), y(to), x, y));
        }
        return nearest;
    }

    boolean crosses(Rectangle2D area) {
        if (!touches(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY())) {
            return false;
        }
        for (double i = 0; i < PIECES; i++) {
            if (area.intersectsLine(x(i / PIECES), y(i / PIECES), x((i + 1) / PIECES), y((i + 1) / PIECES))) {
                return true;
            }
        }
        return false;
    }
}
